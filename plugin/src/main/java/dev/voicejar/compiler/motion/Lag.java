package dev.voicejar.compiler.motion;

import dev.voicejar.compiler.corpus.Audio;
import dev.voicejar.dsp.ExactMath;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds how much later than their sound some takes' motion is. The mouth opens as the sound grows louder, so the lag is
 * the shift at which the changes of the scores, each taken by itself, explain most of the changes of loudness.
 */
final class Lag {
    static final double FRAME_SECONDS = 0.01;

    private static final int MOST_FRAMES = 60;

    /** Changes are taken over twice this many frames. */
    private static final int REACH = 4;

    /** Loudness stops falling 30 dB below the take's mean power, so that the noise in pauses does not count. */
    private static final double FLOOR = 1e-3;

    /** With a squared correlation below this, motion and sound have too little in common to tell. */
    private static final double LEAST_FIT = 0.03;

    private static final double TIMES_CHANCE = 4;

    /** By component and shift. */
    private final double[][] products;

    private final double[] scoreSquares;
    private double loudnessSquares;
    private long frames;

    Lag(int components) {
        products = new double[components][2 * MOST_FRAMES + 1];
        scoreSquares = new double[components];
    }

    /** Returns the logarithm of the power in each whole frame. */
    static float[] loudness(Audio audio) {
        double samples = audio.sampleRate() * FRAME_SECONDS;
        float[] power = new float[(int) (audio.samples().length / samples)];
        double mean = 0;
        for (int t = 0; t < power.length; t++) {
            for (int n = (int) (t * samples); n < (int) ((t + 1) * samples); n++) {
                power[t] += audio.samples()[n] * audio.samples()[n];
            }
            mean += power[t] / power.length;
        }
        for (int t = 0; t < power.length; t++) {
            power[t] = (float) ExactMath.log(power[t] + FLOOR * mean + 1e-20);
        }
        return power;
    }

    void add(float[] loudness, float[][] scores) {
        float[] heard = changes(loudness);
        frames += heard.length;
        loudnessSquares += product(heard, heard, 0);
        for (int k = 0; k < scores.length; k++) {
            float[] seen = changes(scores[k]);
            scoreSquares[k] += product(seen, seen, 0);
            for (int shift = -MOST_FRAMES; shift <= MOST_FRAMES; shift++) {
                products[k][shift + MOST_FRAMES] += product(heard, seen, shift);
            }
        }
    }

    /** Returns the lag in seconds, or NaN if the motion follows the sound at no shift. */
    double seconds() {
        int best = IntStream.rangeClosed(-MOST_FRAMES, MOST_FRAMES)
                .boxed()
                .max(Comparator.comparingDouble(this::fit))
                .orElseThrow();
        // By chance, each component explains one part in as many as there are independent changes.
        double chance = products.length * 2.0 * REACH / frames;
        return fit(best) > Math.max(LEAST_FIT, TIMES_CHANCE * chance) ? best * FRAME_SECONDS : Double.NaN;
    }

    double fit(int shift) {
        double fit = 0;
        for (int k = 0; k < products.length; k++) {
            double product = products[k][shift + MOST_FRAMES];
            fit += product * product / (loudnessSquares * scoreSquares[k] + 1e-30);
        }
        return fit;
    }

    private static float[] changes(float[] values) {
        float[] changes = new float[Math.max(0, values.length - 2 * REACH)];
        for (int t = 0; t < changes.length; t++) {
            changes[t] = values[t + 2 * REACH] - values[t];
        }
        return changes;
    }

    private static double product(float[] early, float[] late, int shift) {
        double sum = 0;
        for (int t = Math.max(0, -shift); t < early.length - Math.max(0, shift); t++) {
            sum += early[t] * late[t + shift];
        }
        return sum;
    }
}
