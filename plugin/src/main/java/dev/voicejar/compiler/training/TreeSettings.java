package dev.voicejar.compiler.training;

import dev.voicejar.dsp.Tune;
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
            case SPECTRUM ->
                new TreeSettings(Tune.i("sn", 3), Tune.d("smdl", 0.7), Tune.i("smin", 4), Tune.d("stau", 10), 0.01f);
            case PITCH ->
                new TreeSettings(Tune.i("pn", 8), Tune.d("pmdl", 1.3), Tune.i("pmin", 8), Tune.d("ptau", 20), 0.01f);
            case APERIODICITY -> new TreeSettings(1, 1.5, 10, 10, 0.01f);
        };
    }

    static TreeSettings ofDurations() {
        return new TreeSettings(
                Tune.i("dn", 8), Tune.d("dmdl", 0.7), Tune.i("dmin", 8), Tune.d("dtau", 5), Tune.f("dfloor", 0.5));
    }

    /** Returns the settings for one tree of the classical size. */
    TreeSettings single() {
        return new TreeSettings(1, Math.max(1, mdlWeight), fewestExamples, priorWeight, varianceFloor);
    }
}
