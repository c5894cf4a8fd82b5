package dev.voicejar.compiler.units;

import dev.voicejar.format.AudioPages;
import java.util.Arrays;

/** Writes the exponential Golomb codes of {@link AudioPages}. */
final class BitWriter {
    private byte[] bytes = new byte[2048];
    private int size;
    private long window;
    private int held;

    static int unsignedOf(int signed) {
        return (signed << 1) ^ (signed >> 31);
    }

    /** Returns the bits that a value takes in the code of an order. */
    static int length(int value, int order) {
        return 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(value + (1 << order))) - order - 1;
    }

    void put(int value, int order) {
        int length = length(value, order);
        window = (window << length) | (value + (1 << order));
        for (held += length; held >= Byte.SIZE; held -= Byte.SIZE) {
            append((byte) (window >>> (held - Byte.SIZE)));
        }
    }

    byte[] finish() {
        if (held > 0) {
            append((byte) (window << (Byte.SIZE - held)));
            held = 0;
        }
        return Arrays.copyOf(bytes, size);
    }

    private void append(byte value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = value;
    }
}
