package dev.voicejar.compiler.prompts;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.Sentence;
import dev.voicejar.text.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sentences of a text that can be read aloud at first sight, and in one way only.
 *
 * @param readable in the text's order, each once
 * @param wholeText the diphones of all the sentences, readable or not
 */
record Candidates(List<Candidate> readable, DiphoneCoverage wholeText) {
    static final int MIN_WORDS = 5;
    static final int MAX_WORDS = 15;

    /** A blank line, or the id that starts a row of another prompt list. */
    private static final Pattern BREAK = Pattern.compile("\n\\h*\n|^[^\\s|]+\\||\\|", Pattern.MULTILINE);

    /** Quotation marks often span sentences, and underscores mark italics in plain-text books. */
    private static final Pattern UNSPOKEN = Pattern.compile("[\"“”_]|(?<=[,.;:?!])['’]|(?<!\\p{L})['‘](?=\\p{Lu})");

    private static final Pattern PLAIN = Pattern.compile("\\p{Lu}[\\p{L} ,;:'’–—-]*[.?!]");
    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{2}");

    record Candidate(String text, int[] diphones) {}

    /** Finds the candidates in the texts, other than the sentences of {@code recorded}. */
    static Candidates in(Language language, List<String> texts, List<String> recorded) {
        FrontEnd frontEnd = new FrontEnd(language);
        Set<String> seen = new HashSet<>();
        recorded.forEach(text -> frontEnd.read(text).forEachRemaining(sentence -> seen.add(wording(sentence))));

        PhoneSet phones = language.phones();
        int[] counts = new int[phones.size() * phones.size()];
        List<Candidate> readable = new ArrayList<>();
        texts.stream().flatMap(BREAK::splitAsStream).forEach(block -> {
            String paragraph = UNSPOKEN.matcher(block).replaceAll("").replaceAll("[\\s\\h]+", " ");
            frontEnd.read(paragraph).forEachRemaining(sentence -> {
                int[] diphones = DiphoneCoverage.diphones(phones, sentence);
                DiphoneCoverage.add(counts, diphones);
                asPrompt(paragraph, sentence)
                        .filter(text -> seen.add(wording(sentence)))
                        .ifPresent(text -> readable.add(new Candidate(text, diphones)));
            });
        });
        return new Candidates(readable, new DiphoneCoverage(phones, counts));
    }

    /** Readers differ over digits, abbreviations and unknown words, and the recording would not match its labels. */
    private static Optional<String> asPrompt(String paragraph, Sentence sentence) {
        List<Word> words = sentence.words();
        if (words.size() < MIN_WORDS
                || words.size() > MAX_WORDS
                || words.stream().anyMatch(Word::guessed)) {
            return Optional.empty();
        }
        int end = words.get(words.size() - 1).end();
        if (end < paragraph.length() && ".?!".indexOf(paragraph.charAt(end)) >= 0) {
            end++;
        }
        return Optional.of(paragraph.substring(words.get(0).start(), end))
                .filter(text ->
                        PLAIN.matcher(text).matches() && !CAPITALS.matcher(text).find());
    }

    private static String wording(Sentence sentence) {
        return sentence.words().stream().map(Word::text).collect(Collectors.joining(" "));
    }
}
