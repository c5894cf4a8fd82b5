package dev.voicejar.benchmarks.kernels;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.Track;
import java.util.Random;

/** Seeded noise in the shape of the spectral stream. */
final class Synthetic {
    /** Mel-cepstra with their deltas and delta-deltas. */
    static final int WIDTH = 3 * SignalFormat.at(16000).cepstra();

    /** A sentence of three seconds. */
    static final int FRAMES = 600;

    private Synthetic() {}

    static float[][] noise(int rows, int columns) {
        Random random = new Random(1);
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int i = 0; i < columns; i++) {
                row[i] = (float) random.nextGaussian();
            }
        }
        return values;
    }

    static Track track(int frames) {
        return Track.dense(noise(WIDTH, frames));
    }

    /** Returns each frame's row of {@link Moments}. */
    static float[][] momentRows(int frames) {
        Track track = track(frames);
        float[][] rows = new float[frames][Moments.rowLength(WIDTH)];
        for (int t = 0; t < frames; t++) {
            Moments.ofFrame(track, t, rows[t]);
        }
        return rows;
    }
}
