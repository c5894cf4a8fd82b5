package dev.voicejar.model;

import java.util.Arrays;

/**
 * Restores the variance over an utterance that averaging takes from generated trajectories: each dimension is
 * stretched about the speaker's mean. The gains are measured once, in training, so that a single word is not forced to
 * vary as much as a sentence does.
 */
public record GlobalVariance(float[] mean, float[] gain) {
    public GlobalVariance {
        if (mean.length != gain.length) {
            throw new IllegalArgumentException(gain.length + " gains for " + mean.length + " dimensions");
        }
    }

    /** Returns gains that change nothing. */
    public static GlobalVariance none(int width) {
        float[] gain = new float[width];
        Arrays.fill(gain, 1);
        return new GlobalVariance(new float[width], gain);
    }

    /** Stretches the present frames of a track, in place. */
    public void restore(Track track) {
        for (int d = 0; d < gain.length; d++) {
            float[] values = track.values()[d];
            for (int t = 0; t < values.length; t++) {
                if (track.present()[t]) {
                    values[t] = mean[d] + gain[d] * (values[t] - mean[d]);
                }
            }
        }
    }
}
