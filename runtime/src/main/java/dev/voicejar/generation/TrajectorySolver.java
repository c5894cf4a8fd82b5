package dev.voicejar.generation;

import dev.voicejar.model.DeltaWindows;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Track;
import java.util.Arrays;

/**
 * Finds the trajectory c most likely under frame-wise Gaussians over c and its deltas: (W'PW) c = W'Pm, where W
 * applies the {@link DeltaWindows} and P holds the precisions.
 *
 * <p>W'PW has two bands on each side of its diagonal, and is factored as LDL'. Deltas are left out where they would
 * reach an absent frame or past an end, so each run of present frames is solved by itself.
 */
public final class TrajectorySolver {
    private final Gaussian[] frames;
    private final Track track;

    // Row t of the system: its diagonal, the two entries to the right of that, and its right-hand side.
    private final double[] diagonal;
    private final double[] first;
    private final double[] second;
    private final double[] target;

    private TrajectorySolver(Gaussian[] frames) {
        this.frames = frames;
        boolean[] present = new boolean[frames.length];
        for (int t = 0; t < frames.length; t++) {
            present[t] = frames[t].presence() > 0.5f;
        }
        track = new Track(new float[frames[0].width() / DeltaWindows.COUNT][frames.length], present);
        diagonal = new double[frames.length + 2];
        first = new double[frames.length + 2];
        second = new double[frames.length + 2];
        target = new double[frames.length + 2];
    }

    /** Solves for one or more frames. A frame is present where that is more likely than not. */
    public static Track solve(Gaussian[] frames) {
        TrajectorySolver solver = new TrajectorySolver(frames);
        for (int d = 0; d < solver.track.width(); d++) {
            solver.weigh(d);
            solver.eliminate();
            solver.substitute(solver.track.values()[d]);
        }
        return solver.track;
    }

    private void weigh(int dimension) {
        Arrays.fill(first, 0);
        Arrays.fill(second, 0);
        Arrays.fill(target, 0);
        for (int t = 0; t < frames.length; t++) {
            // An absent frame gets the equation c = 0.
            diagonal[t] = 1;
            if (track.present()[t]) {
                diagonal[t] = 1.0 / frames[t].variance()[dimension];
                target[t] = diagonal[t] * frames[t].mean()[dimension];
            }
        }
        for (int window = 1; window < DeltaWindows.COUNT; window++) {
            weighDeltas(window, window * track.width() + dimension);
        }
    }

    private void weighDeltas(int window, int column) {
        double before = DeltaWindows.weight(window, -1);
        double at = DeltaWindows.weight(window, 0);
        double after = DeltaWindows.weight(window, 1);
        for (int t = 1; t + 1 < frames.length; t++) {
            if (track.isInterior(t)) {
                double precision = 1f / frames[t].variance()[column];
                double pull = precision * frames[t].mean()[column];
                diagonal[t - 1] += precision * before * before;
                diagonal[t] += precision * at * at;
                diagonal[t + 1] += precision * after * after;
                first[t - 1] += precision * before * at;
                first[t] += precision * at * after;
                second[t - 1] += precision * before * after;
                target[t - 1] += pull * before;
                target[t] += pull * at;
                target[t + 1] += pull * after;
            }
        }
    }

    /** Leaves L' in the bands and the solution of LD y = W'Pm in the target. */
    private void eliminate() {
        for (int t = 0; t < frames.length; t++) {
            double inverse = 1 / diagonal[t];
            double l1 = first[t] * inverse;
            double l2 = second[t] * inverse;
            diagonal[t + 1] -= l1 * first[t];
            first[t + 1] -= l1 * second[t];
            diagonal[t + 2] -= l2 * second[t];
            target[t + 1] -= l1 * target[t];
            target[t + 2] -= l2 * target[t];
            first[t] = l1;
            second[t] = l2;
            target[t] *= inverse;
        }
    }

    private void substitute(float[] trajectory) {
        for (int t = frames.length - 1; t >= 0; t--) {
            target[t] -= first[t] * target[t + 1] + second[t] * target[t + 2];
            trajectory[t] = (float) target[t];
        }
    }
}
