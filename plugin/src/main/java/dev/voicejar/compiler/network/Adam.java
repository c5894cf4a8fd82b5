package dev.voicejar.compiler.network;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Moves the parameters of some networks, in place, by Adam with decoupled weight decay. */
public final class Adam {
    private static final float MOMENTUM = 0.9f;
    private static final float SQUARE_MOMENTUM = 0.99f;

    private final List<float[]> parameters;
    private final float decay;
    private final List<float[]> gradient;
    private final List<float[]> mean;
    private final List<float[]> square;
    private int steps;

    public Adam(List<Network> networks, float decay) {
        this.decay = decay;
        parameters = Networks.rows(networks);
        gradient = zeros();
        mean = zeros();
        square = zeros();
    }

    /** Adds to the gradient for the next step. It is shaped like the networks. */
    public void add(List<Network> part) {
        List<float[]> rows = Networks.rows(part);
        IntStream.range(0, rows.size()).forEach(r -> Lanes.add(gradient.get(r), rows.get(r), rows.get(r).length));
    }

    public void step(double rate) {
        steps++;
        double correction =
                Math.sqrt(1 - StrictMath.pow(SQUARE_MOMENTUM, steps)) / (1 - StrictMath.pow(MOMENTUM, steps));
        for (int r = 0; r < parameters.size(); r++) {
            accumulate(gradient.get(r), mean.get(r), square.get(r));
            descend(parameters.get(r), mean.get(r), square.get(r), (float) (rate * correction), (float)
                    (1 - rate * decay));
            Arrays.fill(gradient.get(r), 0);
        }
    }

    /** The tiny constants keep the averages of a gradient that stays zero from becoming denormal, which is slow. */
    private static void accumulate(float[] gradient, float[] mean, float[] square) {
        for (int i = 0; i < gradient.length; i++) {
            float g = gradient[i] + 1e-12f;
            mean[i] += (1 - MOMENTUM) * (g - mean[i]);
            square[i] += (1 - SQUARE_MOMENTUM) * (g * g - square[i]);
        }
    }

    private static void descend(float[] parameters, float[] mean, float[] square, float rate, float kept) {
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = kept * parameters[i] - rate * mean[i] / ((float) Math.sqrt(square[i]) + 1e-4f);
        }
    }

    private List<float[]> zeros() {
        return parameters.stream().map(row -> new float[row.length]).toList();
    }
}
