package dev.voicejar.compiler.training;

import dev.voicejar.model.StreamKind;

/**
 * How the trees of one kind of observation are grown and their leaves estimated.
 *
 * @param trees how many are grown for each state and averaged
 * @param mdlWeight a factor on the description length of a leaf; less gives larger trees
 * @param fewestExamples the phones that a leaf must hold
 * @param priorWeight the observations' worth of belief that a node has in its parent
 */
public record TreeSettings(int trees, double mdlWeight, int fewestExamples, double priorWeight, float varianceFloor) {
    static TreeSettings of(StreamKind kind) {
        return switch (kind) {
            case SPECTRUM -> new TreeSettings(2, 0.3, 4, 10, 0.01f);
            case PITCH -> new TreeSettings(6, 1.3, 8, 20, 0.01f);
            case APERIODICITY -> new TreeSettings(1, 1.5, 10, 10, 0.01f);
        };
    }

    static TreeSettings ofDurations() {
        return new TreeSettings(6, 0.6, 8, 5, 0.5f);
    }

    /** Returns the settings for one tree of the classical size. */
    TreeSettings single() {
        return new TreeSettings(1, Math.max(1, mdlWeight), fewestExamples, priorWeight, varianceFloor);
    }
}
