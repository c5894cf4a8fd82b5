package dev.voicejar.compiler.lexicon;

import dev.voicejar.text.Reading;
import dev.voicejar.text.Sound;
import java.util.List;
import java.util.SortedMap;

/** A word with the {@link Sound}s of one of its readings: an example to learn from. */
public record Spelling(String word, int[] sounds) {
    /** Lists each word with its first reading. */
    static List<Spelling> of(SortedMap<String, List<Reading>> entries) {
        return entries.entrySet().stream()
                .map(entry ->
                        new Spelling(entry.getKey(), entry.getValue().get(0).sounds()))
                .toList();
    }
}
