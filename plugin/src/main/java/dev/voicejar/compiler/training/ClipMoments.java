package dev.voicejar.compiler.training;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.compiler.statistics.Posteriors;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.Track;
import dev.voicejar.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one clip contributes to training.
 *
 * @param rows for each phone, a row of {@link Moments}
 * @param stateFrames the segmentation that goes with them
 */
public record ClipMoments(BySlot<float[][]> rows, int[] stateFrames, double logLikelihood) {
    private static final int STATES = AcousticModel.STATES;

    public static ClipMoments of(Posteriors posteriors, Acoustics observations, int phones) {
        List<float[][]> rows = new ArrayList<>();
        for (Track track : observations.tracks().values()) {
            float[][] byNode = posteriors.moments(track);
            for (int state = 0; state < STATES; state++) {
                rows.add(IntStream.iterate(state, node -> node + STATES)
                        .limit(phones)
                        .mapToObj(node -> byNode[node])
                        .toArray(float[][]::new));
            }
        }
        rows.add(IntStream.range(0, phones)
                .mapToObj(phone -> durations(posteriors, phone))
                .toArray(float[][]::new));
        return new ClipMoments(
                new BySlot<>(Slot.of(observations.tracks().keySet()), rows),
                posteriors.lengths(observations.frames()),
                posteriors.logLikelihood());
    }

    /** Adds each phone's rows to the leaves that its context reaches. */
    public void addTo(BySlot<List<LeafMoments>> totals, Script script) {
        for (Slot slot : totals.slots()) {
            float[][] own = rows.get(slot);
            for (LeafMoments tree : totals.get(slot)) {
                IntStream.range(0, own.length).forEach(phone -> tree.add(script.contexts()[phone], own[phone]));
            }
        }
    }

    private static float[] durations(Posteriors posteriors, int phone) {
        float[] row = new float[Moments.rowLength(STATES)];
        row[Moments.OCCUPANCY] = 1;
        row[Moments.PRESENT] = 1;
        for (int s = 0; s < STATES; s++) {
            row[Moments.SUMS + s] = (float) posteriors.frames(phone * STATES + s);
            row[Moments.SUMS + STATES + s] = (float) posteriors.squaredFrames(phone * STATES + s);
        }
        return row;
    }
}
