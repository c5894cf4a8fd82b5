package dev.voicejar.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads tokens into a queue of terms, and turns punctuation and instructions into their boundaries and cues. */
final class TermReader {
    private final Tokenizer tokenizer;
    private final Pronouncer pronouncer;
    private final @Nullable List<String> unspoken;
    private final List<Term> terms = new ArrayList<>();
    private final List<Cue> cues = new ArrayList<>();
    /** Stands in for the rules of English, in any other language. */
    private final @Nullable PlainWords plain;

    private Window window;

    /** Takes, if they are wanted, a list to which it adds the tokens that it cannot speak in full. */
    TermReader(Tokenizer tokenizer, Pronouncer pronouncer, @Nullable List<String> unspoken) {
        this.tokenizer = tokenizer;
        this.pronouncer = pronouncer;
        this.unspoken = unspoken;
        this.plain = pronouncer.language().orthography() == Orthography.ENGLISH
                ? null
                : new PlainWords(pronouncer.language());
        this.window = new Window(Token.NONE, Token.NONE, tokenizer.next());
    }

    /** Returns the queue. The caller removes terms from its head, and leaves the last until the input ends. */
    List<Term> terms() {
        return terms;
    }

    /** Reads one token, and says whether there was one. */
    boolean advance() {
        Token token = window.next();
        if (token == Token.NONE) {
            return false;
        }
        window = new Window(window.token(), token, tokenizer.next());
        for (Cue cue : token.cues) {
            cues.add(cue);
            if (cue instanceof Cue.Break pause && pause.seconds() > 0) {
                close(Boundary.PHRASE);
            }
        }
        if (containsAny(token.lead, "([{—•") || token.lead.contains("--")) {
            close(Boundary.PHRASE);
        }
        Term previous = terms.isEmpty() ? null : last();
        if (plain != null) {
            List<Term> found = new ArrayList<>();
            take(token, found, plain.read(token, previous, found));
            punctuate(token.trail.substring(plain.trailUsed()), false);
        } else {
            Expansion expansion = new Expansion(window, pronouncer, previous);
            take(token, expansion.terms(), expansion.isComplete());
            punctuate(token.trail.substring(expansion.trailUsed()), expansion.isAbbreviation());
        }
        if (token.closesSentence || cues.size() >= Tokenizer.MAX_CUES) {
            closeSentence();
        }
        return true;
    }

    private void take(Token token, List<Term> found, boolean complete) {
        for (Term term : found) {
            term.cues = List.copyOf(cues);
            cues.clear();
            terms.add(term);
        }
        if (unspoken != null && !complete) {
            unspoken.add(token.text);
        }
    }

    private void punctuate(String marks, boolean abbreviation) {
        if (marks.isEmpty() || terms.isEmpty()) {
            return;
        }
        Token next = window.next();
        boolean continues = !next.text.isEmpty() && Character.isLowerCase(next.text.charAt(0));
        String rest = abbreviation && marks.charAt(0) == '.' ? marks.substring(1) : marks;
        if (containsAny(rest, ".?!")) {
            // "Why?" he asked... and the sentence goes on.
            boolean inner =
                    containsAny(rest, ",;:") || (continues && (containsAny(rest, "\"')]") || rest.contains("..")));
            close(inner ? Boundary.PHRASE : Boundary.SENTENCE);
            if (!inner && containsAny(rest, "?!") && last().stop != '?') {
                last().stop = rest.indexOf('?') >= 0 ? '?' : '!';
            }
        } else if (containsAny(rest, ",;:()[]{}—")
                || rest.contains("--")
                || (rest.contains("-") && window.token().text.isEmpty())) {
            close(Boundary.PHRASE);
        } else if (rest.length() < marks.length() && Abbreviations.endsSentence(window)) {
            close(Boundary.SENTENCE);
        }
    }

    /** Ends the sentence, and hands it the waiting cues; if there is none to take them, they make their own. */
    private void closeSentence() {
        close(Boundary.SENTENCE);
        if (!cues.isEmpty()) {
            if (terms.isEmpty() || !last().closingCues.isEmpty()) {
                terms.add(new Term("", WordClass.CONTENT, List.of(), false));
                close(Boundary.SENTENCE);
            }
            last().closingCues = List.copyOf(cues);
            cues.clear();
        }
    }

    private void close(Boundary boundary) {
        if (!terms.isEmpty()) {
            last().close(boundary);
        }
    }

    private Term last() {
        return terms.get(terms.size() - 1);
    }

    private static boolean containsAny(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
