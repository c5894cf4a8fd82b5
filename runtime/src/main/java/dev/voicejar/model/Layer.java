package dev.voicejar.model;

import dev.voicejar.dsp.Lanes;

/**
 * One layer of a network over a sequence. Steps are rows and units are lanes. It starts with a = x W + b at each step.
 *
 * @param weights {@code [input][unit]}; for {@link Kind#GATED}, twice as many units as inputs
 */
public record Layer(Kind kind, float[][] weights, float[] bias) {
    /** What follows the product. Voices store the ordinals, so add only at the end. */
    public enum Kind {
        /** y = a. */
        LINEAR,
        /** y = max(a, 0). */
        RECTIFIED,
        /**
         * Gated recurrent cells: c[t] = f c[t-1] + (1 - f) z and y = x + c, where z = s(a) for the first half of a, f =
         * (1 + s(a)) / 2 for the second, and s(a) = a / (1 + |a|). Half of the cells run from the end of the sequence
         * to its start, which is the network's look-ahead.
         */
        GATED
    }

    /**
     * What a pass leaves behind.
     *
     * @param squashed s(a), in a gated layer
     * @param cells c, in a gated layer
     */
    public record Pass(float[][] output, float[][] squashed, float[][] cells) {}

    public Layer {
        for (float[] row : weights) {
            AcousticModel.expect("weights", bias.length, row.length);
        }
        if (kind == Kind.GATED) {
            AcousticModel.expect("gates", 2 * weights.length, bias.length);
        }
    }

    public int inputs() {
        return weights.length;
    }

    public int outputs() {
        return kind == Kind.GATED ? weights.length : bias.length;
    }

    public Pass apply(float[][] input) {
        float[][] sums = new float[input.length][bias.length];
        Lanes.transform(sums, input, weights, bias.length);
        for (float[] sum : sums) {
            Lanes.add(sum, bias, sum.length);
            if (kind == Kind.RECTIFIED) {
                rectify(sum);
            } else if (kind == Kind.GATED) {
                squash(sum);
            }
        }
        return kind == Kind.GATED ? recur(input, sums) : new Pass(sums, sums, sums);
    }

    private Pass recur(float[][] input, float[][] squashed) {
        int width = inputs();
        int steps = input.length;
        float[][] cells = new float[steps][width];
        float[] gates = new float[width];
        float[] rest = new float[width];
        for (int t = 0; t < steps; t++) {
            System.arraycopy(squashed[t], width, gates, 0, width);
            step(cells[t], t > 0 ? cells[t - 1] : rest, squashed[t], gates, 0, width / 2);
        }
        float[][] output = new float[steps][];
        for (int t = steps - 1; t >= 0; t--) {
            System.arraycopy(squashed[t], width, gates, 0, width);
            step(cells[t], t + 1 < steps ? cells[t + 1] : rest, squashed[t], gates, width / 2, width);
            output[t] = input[t].clone();
            Lanes.add(output[t], cells[t], width);
        }
        return new Pass(output, squashed, cells);
    }

    private static void step(float[] cell, float[] before, float[] candidate, float[] gates, int from, int to) {
        for (int i = from; i < to; i++) {
            cell[i] = candidate[i] + (0.5f + 0.5f * gates[i]) * (before[i] - candidate[i]);
        }
    }

    private static void rectify(float[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = 0.5f * (x[i] + Math.abs(x[i]));
        }
    }

    private static void squash(float[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= 1 + Math.abs(x[i]);
        }
    }
}
