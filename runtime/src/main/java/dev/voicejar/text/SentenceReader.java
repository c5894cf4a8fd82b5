package dev.voicejar.text;

import dev.voicejar.model.Pronunciation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Gathers terms into sentences, reading no further ahead than the first word of the next one. */
final class SentenceReader implements Iterator<Sentence> {
    /** A sentence that is too long is not cut before this many words. */
    private static final int SHORTEST_CUT = Sentence.MAX_WORDS / 3;

    private final Language language;
    private final TermReader reader;
    private final List<Term> terms;

    SentenceReader(Language language, TermReader reader) {
        this.language = language;
        this.reader = reader;
        this.terms = reader.terms();
    }

    @Override
    public boolean hasNext() {
        return has(1);
    }

    @Override
    public Sentence next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        // A term's boundary is settled only once another term follows it.
        int count = 1;
        while (has(count + 1) && terms.get(count - 1).boundary != Boundary.SENTENCE && count <= Sentence.MAX_WORDS) {
            count++;
        }
        List<Term> head = terms.subList(0, count > Sentence.MAX_WORDS ? cut() : count);
        Sentence sentence = sentence(new ArrayList<>(head));
        head.clear();
        return sentence;
    }

    private boolean has(int count) {
        while (terms.size() < count) {
            if (!reader.advance()) {
                return false;
            }
        }
        return true;
    }

    /** Cuts at the last phrase boundary, or else before the last conjunction or preposition. */
    private int cut() {
        int weak = 0;
        for (int count = Sentence.MAX_WORDS; count >= SHORTEST_CUT; count--) {
            WordClass following = terms.get(count).wordClass;
            if (terms.get(count - 1).boundary == Boundary.PHRASE) {
                return count;
            } else if (weak == 0 && (following == WordClass.CONJUNCTION || following == WordClass.PREPOSITION)) {
                weak = count;
            }
        }
        return weak > 0 ? weak : Sentence.MAX_WORDS;
    }

    private Sentence sentence(List<Term> members) {
        Term last = members.get(members.size() - 1);
        last.boundary = Boundary.SENTENCE;
        if (language.shortestPhrase() > 0) {
            joinShortPhrases(members);
        }
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < members.size() && !last.readings.isEmpty(); i++) {
            Term term = members.get(i);
            words.add(new Word(
                    term.text,
                    term.start,
                    term.end,
                    readings(term, Homographs.choose(members, i, language.phones())),
                    term.guessed,
                    term.wordClass,
                    term.boundary,
                    term.markup.prosody(),
                    term.cues));
        }
        SentenceType type = last.stop == '?'
                ? question(members)
                : last.stop == '!' ? SentenceType.EXCLAMATION : SentenceType.STATEMENT;
        return new Sentence(List.copyOf(words), type, last.closingCues);
    }

    private void joinShortPhrases(List<Term> members) {
        int phones = 0;
        for (Term term : members.subList(0, members.size() - 1)) {
            phones += term.readings.get(0).sounds().length;
            if (term.boundary == Boundary.PHRASE) {
                term.boundary = phones < language.shortestPhrase() && !term.literal ? Boundary.NONE : Boundary.PHRASE;
                phones = 0;
            }
        }
    }

    private List<Pronunciation> readings(Term term, int chosen) {
        List<int[]> distinct = new ArrayList<>();
        List<Pronunciation> readings = new ArrayList<>();
        for (int i = -1; i < term.readings.size(); i++) {
            int[] sounds = term.readings.get(i < 0 ? chosen : i).sounds();
            boolean seen = false;
            for (int[] other : distinct) {
                seen |= Arrays.equals(other, sounds);
            }
            if (!seen) {
                distinct.add(sounds);
                readings.add(language.syllabifier().divide(sounds));
            }
        }
        return List.copyOf(readings);
    }

    /** The last phrase that opens as a question does decides: "When he comes, will you go?" */
    private static SentenceType question(List<Term> members) {
        SentenceType type = SentenceType.YES_NO_QUESTION;
        boolean opening = true;
        for (Term term : members) {
            WordClass wordClass = term.wordClass;
            if (opening && wordClass == WordClass.QUESTION) {
                type = SentenceType.WH_QUESTION;
            } else if (opening
                    && (wordClass == WordClass.AUXILIARY
                            || wordClass == WordClass.MODAL
                            || term.text.endsWith("n't"))) {
                type = SentenceType.YES_NO_QUESTION;
            }
            opening &= wordClass == WordClass.CONJUNCTION
                    || wordClass == WordClass.PREPOSITION
                    || wordClass == WordClass.TO;
            opening |= term.boundary != Boundary.NONE;
        }
        return type;
    }
}
