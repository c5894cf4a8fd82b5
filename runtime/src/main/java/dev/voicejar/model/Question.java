package dev.voicejar.model;

import java.util.BitSet;

/**
 * Asks whether one feature of a context has one of a set of values.
 *
 * @param feature the ordinal of a {@link ContextFeature}
 * @param values never changed once the question is made
 */
public record Question(int feature, BitSet values) {
    public Question {
        if (feature < 0 || feature >= ContextFeature.COUNT) {
            throw new IllegalArgumentException("there is no context feature " + feature);
        }
    }

    public boolean holdsFor(byte[] context) {
        return values.get(context[feature] & 0xff);
    }
}
