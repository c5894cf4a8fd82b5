package dev.voicejar.model;

import java.util.List;

/**
 * One sound of a language.
 *
 * @param name what lexicons and TextGrids call it
 * @param ipa its symbol in the International Phonetic Alphabet
 * @param features the classes it belongs to, such as {@code vowel} or {@code bilabial}; trees ask about each of them
 */
public record Phone(String name, String ipa, List<String> features) {
    public Phone {
        features = List.copyOf(features);
    }

    public boolean is(String feature) {
        return features.contains(feature);
    }
}
