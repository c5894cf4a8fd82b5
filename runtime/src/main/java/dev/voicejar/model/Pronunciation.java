package dev.voicejar.model;

import java.util.ArrayList;
import java.util.List;

/** One way to say a word. It has at least one phone. */
public record Pronunciation(List<Syllable> syllables) {
    public Pronunciation {
        syllables = List.copyOf(syllables);
    }

    /** Returns the phones of all syllables, in order. */
    public List<Integer> phones() {
        List<Integer> phones = new ArrayList<>();
        for (Syllable syllable : syllables) {
            phones.addAll(syllable.phones());
        }
        return phones;
    }
}
