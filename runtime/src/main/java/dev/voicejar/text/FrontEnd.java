package dev.voicejar.text;

import dev.voicejar.model.Pronunciation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into sentences of pronounced words. It is immutable and safe to share between threads. */
public final class FrontEnd {
    private static final String[] DIGITS = "zero one two three four five six seven eight nine".split(" ");

    private final Language language;

    public FrontEnd(Language language) {
        this.language = language;
    }

    /** Reads plain text. */
    public Iterator<Sentence> read(String text) {
        List<Sentence> sentences = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        Matcher token =
                Pattern.compile("(\\p{L}+(?:'\\p{L}+)*|[0-9])([^\\p{L}0-9]*)").matcher(text);
        while (token.find()) {
            String key = Lexicon.key(token.group(1));
            key = Characters.isDigit(key.charAt(0)) ? DIGITS[key.charAt(0) - '0'] : key;
            boolean last = token.end() == text.length()
                    || words.size() == Sentence.MAX_WORDS - 1
                    || token.group(2).matches("(?s).*[.?!].*");
            Boundary boundary = last
                    ? Boundary.SENTENCE
                    : token.group(2).matches("(?s).*([,;:]|--).*") ? Boundary.PHRASE : Boundary.NONE;
            List<Reading> found = language.overrides().find(key);
            found = found.isEmpty() ? language.dictionary().find(key) : found;
            List<Pronunciation> readings = new ArrayList<>();
            for (Reading reading : found) {
                readings.add(language.syllabifier().divide(reading.sounds()));
            }
            int[] guess = found.isEmpty() ? language.letterToSound().guess(key) : new int[0];
            if (guess.length > 0) {
                readings.add(language.syllabifier().divide(guess));
            }
            if (!readings.isEmpty()) {
                words.add(new Word(
                        key,
                        token.start(),
                        token.end(1),
                        readings,
                        found.isEmpty(),
                        WordClasses.of(key),
                        boundary,
                        Prosody.NEUTRAL,
                        List.of()));
            }
            if (last && !words.isEmpty()) {
                sentences.add(new Sentence(List.copyOf(words), SentenceType.STATEMENT, List.of()));
                words.clear();
            }
        }
        return sentences.iterator();
    }

    /** Reads the text of an SSML document, passing over its tags. */
    public Iterator<Sentence> readSsml(String ssml) {
        return read(Pattern.compile("<[^<>]*>")
                .matcher(ssml)
                .replaceAll(tag -> " ".repeat(tag.group().length())));
    }

    /** Returns the tokens with letters or digits that {@link #read} passes over. */
    public List<String> unspoken(String text) {
        return Arrays.stream(text.split("\\s+"))
                .filter(token -> token.codePoints().anyMatch(Character::isLetterOrDigit)
                        && !read(token).hasNext())
                .toList();
    }
}
