package dev.voicejar.compiler.training;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.compiler.statistics.Posteriors;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.Track;
import java.util.List;

/**
 * What one clip contributes to training.
 *
 * @param rows {@code [slot][phone]}: a row of {@link Moments}
 * @param stateFrames the segmentation that goes with them
 */
record ClipMoments(float[][][] rows, int[] stateFrames, double logLikelihood) {
    static ClipMoments of(Posteriors posteriors, List<Track> observations, int phones) {
        int states = AcousticModel.STATES;
        float[][][] rows = new float[Slot.ALL.size()][phones][];
        for (StreamKind kind : StreamKind.values()) {
            float[][] byNode = posteriors.moments(observations.get(kind.ordinal()));
            for (int node = 0; node < byNode.length; node++) {
                rows[Slot.of(kind, node % states).index()][node / states] = byNode[node];
            }
        }
        for (int phone = 0; phone < phones; phone++) {
            float[] row = new float[Moments.rowLength(states)];
            row[Moments.OCCUPANCY] = 1;
            row[Moments.PRESENT] = 1;
            for (int s = 0; s < states; s++) {
                row[Moments.SUMS + s] = (float) posteriors.frames(phone * states + s);
                row[Moments.SUMS + states + s] = (float) posteriors.squaredFrames(phone * states + s);
            }
            rows[Slot.DURATIONS.index()][phone] = row;
        }
        return new ClipMoments(rows, posteriors.lengths(observations.get(0).frames()), posteriors.logLikelihood());
    }
}
