package dev.voicejar.compiler.network;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.Layer;
import dev.voicejar.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One pass through a {@link Network} that remembers enough to be run backwards. */
public final class Tape {
    private final Network network;
    private final List<float[][]> inputs = new ArrayList<>();
    private final List<Layer.Pass> passes = new ArrayList<>();
    private final float keptGain;

    /** Runs forwards, dropping this share of the rectified units at random. The input is used up. */
    public Tape(Network network, float[][] input, float dropout, SplittableRandom random) {
        this.network = network;
        keptGain = 1 / (1 - dropout);
        float[][] signal = network.standardise(input);
        for (Layer layer : network.layers()) {
            inputs.add(signal);
            passes.add(layer.apply(signal));
            signal = passes.get(passes.size() - 1).output();
            if (layer.kind() == Layer.Kind.RECTIFIED && dropout > 0) {
                drop(signal, dropout, random);
            }
        }
    }

    public float[][] output() {
        return passes.get(passes.size() - 1).output();
    }

    /**
     * Runs backwards from the gradient of a loss at the output, which is used up.
     *
     * @param gradient receives the gradient of each layer's weights and bias
     * @param transposed each layer's weights, transposed; an empty one for the first ends the pass there
     * @return the gradient at the input as it was before standardising, if the pass got that far
     */
    public float[][] backward(float[][] atOutput, Network gradient, List<float[][]> transposed) {
        float[][] signal = atOutput;
        for (int l = passes.size() - 1; l >= 0; l--) {
            Layer layer = network.layers().get(l);
            float[][] atSums = switch (layer.kind()) {
                case LINEAR -> signal;
                case RECTIFIED -> throughRectifier(signal, passes.get(l).output());
                case GATED -> throughCells(signal, passes.get(l));
            };
            weightGradient(inputs.get(l), atSums, gradient.layers().get(l));
            if (transposed.get(l).length == 0) {
                return new float[0][];
            }
            float[][] atInput = new float[signal.length][layer.inputs()];
            Lanes.transform(atInput, atSums, transposed.get(l), layer.inputs());
            for (int t = 0; t < signal.length && layer.kind() == Layer.Kind.GATED; t++) {
                Lanes.add(atInput[t], signal[t], layer.inputs());
            }
            signal = atInput;
        }
        for (float[] row : signal) {
            Lanes.multiply(row, row, network.scale(), row.length);
        }
        return signal;
    }

    /** One mask serves a run of steps, or the cells that follow would simply average the gaps away. */
    private void drop(float[][] signal, float dropout, SplittableRandom random) {
        float[] mask = new float[signal[0].length];
        for (int t = 0; t < signal.length; t++) {
            for (int i = 0; t % 8 == 0 && i < mask.length; i++) {
                mask[i] = (random.nextInt() >>> 8) < dropout * (1 << 24) ? 0 : keptGain;
            }
            Lanes.multiply(signal[t], signal[t], mask, mask.length);
        }
    }

    private static void weightGradient(float[][] input, float[][] atSums, Layer gradient) {
        float[][] columns = new float[gradient.inputs()][input.length];
        Lanes.transpose(input, columns);
        Lanes.transform(gradient.weights(), columns, atSums, gradient.bias().length);
        Lanes.sumRows(gradient.bias(), atSums, IntStream.range(0, atSums.length).toArray(), 0, atSums.length);
    }

    private float[][] throughRectifier(float[][] gradient, float[][] output) {
        for (int t = 0; t < gradient.length; t++) {
            gate(gradient[t], output[t], keptGain);
        }
        return gradient;
    }

    /** The quotient is 1 where a unit was active and 0 where it was not, and needs no branch. */
    private static void gate(float[] gradient, float[] output, float gain) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= gain * output[i] / (output[i] + 1e-20f);
        }
    }

    private static float[][] throughCells(float[][] atOutput, Layer.Pass pass) {
        int steps = atOutput.length;
        int width = atOutput[0].length;
        float[][] atSums = new float[steps][2 * width];
        float[] carried = new float[width];
        float[] gates = new float[width];
        float[] atGates = new float[width];
        float[] rest = new float[width];
        for (int half = 0; half < 2; half++) {
            int from = half == 0 ? 0 : width / 2;
            int to = half == 0 ? width / 2 : width;
            int earlier = half == 0 ? -1 : 1;
            for (int t = half == 0 ? steps - 1 : 0; t >= 0 && t < steps; t += earlier) {
                float[] before = t + earlier >= 0 && t + earlier < steps ? pass.cells()[t + earlier] : rest;
                System.arraycopy(pass.squashed()[t], width, gates, 0, width);
                throughGates(carried, atOutput[t], before, pass.squashed()[t], atGates, from, to);
                throughCandidates(carried, gates, atSums[t], from, to);
                System.arraycopy(atGates, from, atSums[t], width + from, to - from);
            }
        }
        for (int t = 0; t < steps; t++) {
            throughSquash(atSums[t], pass.squashed()[t]);
        }
        return atSums;
    }

    private static void throughGates(
            float[] atCell, float[] atOutput, float[] before, float[] candidate, float[] atGates, int from, int to) {
        for (int i = from; i < to; i++) {
            float total = atCell[i] + atOutput[i];
            atCell[i] = total;
            atGates[i] = 0.5f * total * (before[i] - candidate[i]);
        }
    }

    private static void throughCandidates(float[] atCell, float[] gates, float[] atCandidates, int from, int to) {
        for (int i = from; i < to; i++) {
            float kept = atCell[i] * (0.5f + 0.5f * gates[i]);
            atCandidates[i] = atCell[i] - kept;
            atCell[i] = kept;
        }
    }

    /** The slope of s(a) = a / (1 + |a|) is (1 - |s|)^2. */
    private static void throughSquash(float[] gradient, float[] squashed) {
        for (int i = 0; i < gradient.length; i++) {
            float slack = 1 - Math.abs(squashed[i]);
            gradient[i] *= slack * slack;
        }
    }
}
