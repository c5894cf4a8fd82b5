package dev.voicejar.model;

import java.util.List;

/** A run of phones, as indices into the voice's {@link PhoneSet}, with at most one vowel. */
public record Syllable(List<Integer> phones, boolean stressed) {
    public Syllable {
        phones = List.copyOf(phones);
    }
}
