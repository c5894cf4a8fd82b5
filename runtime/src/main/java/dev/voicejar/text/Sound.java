package dev.voicejar.text;

import dev.voicejar.model.PhoneSet;
import java.util.Arrays;

/** A phone with its stress, packed in an int: {@code 2 * phone + (stressed ? 1 : 0)}. Lexicons are written in these. */
public final class Sound {
    private Sound() {}

    public static int of(int phone, boolean stressed) {
        return 2 * phone + (stressed ? 1 : 0);
    }

    public static int phone(int sound) {
        return sound >> 1;
    }

    public static boolean isStressed(int sound) {
        return (sound & 1) != 0;
    }

    /** Returns the sound, having checked that it is a spoken phone of the set. */
    static int checked(int sound, PhoneSet phones) {
        if (phone(sound) <= PhoneSet.SILENCE || phone(sound) >= phones.size()) {
            throw new IllegalArgumentException("the language names phone " + phone(sound) + " of " + phones.size());
        }
        return sound;
    }

    public static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
