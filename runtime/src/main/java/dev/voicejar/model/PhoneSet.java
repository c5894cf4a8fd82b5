package dev.voicejar.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The phones of a voice. Everywhere else a phone is its index in this set. */
public final class PhoneSet {
    /** The index of the phone that stands for silence and pauses. */
    public static final int SILENCE = 0;

    /** A phone's index fits a byte. */
    public static final int MAX_SIZE = 255;

    private final List<Phone> phones;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final boolean[] vowel;

    /** Takes the phones in index order, silence first. */
    public PhoneSet(List<Phone> phones) {
        if (phones.isEmpty() || phones.size() > MAX_SIZE) {
            throw new IllegalArgumentException("a phone set has 1 to " + MAX_SIZE + " phones, not " + phones.size());
        }
        this.phones = List.copyOf(phones);
        this.vowel = new boolean[phones.size()];
        for (int i = 0; i < phones.size(); i++) {
            indexByName.put(phones.get(i).name(), i);
            vowel[i] = phones.get(i).is("vowel");
        }
    }

    public int size() {
        return phones.size();
    }

    public Phone get(int index) {
        return phones.get(index);
    }

    /** Returns the index of the phone with this name, or -1. */
    public int indexOf(String name) {
        return indexByName.getOrDefault(name, -1);
    }

    public boolean isVowel(int index) {
        return vowel[index];
    }
}
