package dev.voicejar.compiler.phones;

import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.recognition.Perceptron;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * Trains a {@link Perceptron} by Adam on batches of frames. The loss is the cross-entropy of a softmax over the phones'
 * outputs, plus that of a logistic function on each feature's output. It runs on one thread, and so is reproducible.
 */
final class PerceptronTrainer {
    static final int BATCH = Perceptron.LANES;

    private static final int[] HIDDEN = {224, 128};
    private static final float MOMENTUM = 0.9f;
    private static final float SQUARE_MOMENTUM = 0.99f;
    private static final float WARM_UP_STEPS = 30;

    /** There are many features, and together they must not drown out the phone. */
    private static final float FEATURE_WEIGHT = 0.3f;

    private final Perceptron network;
    private final float[][] featuresOfPhone;
    private final float[][][] activations;
    private final float[][][] errors;
    private final float[][][] gradients;
    private final float[][][] means;
    private final float[][][] squares;
    private final float[][] turned;
    private int steps;

    /** Trains a copy of a network. {@code featuresOfPhone} has each phone's targets, 0 or 1, for the later outputs. */
    PerceptronTrainer(Perceptron start, float[][] featuresOfPhone) {
        network = new Perceptron(map(start.layers(), float[]::clone));
        this.featuresOfPhone = featuresOfPhone;
        activations = network.newActivations();
        errors = network.newActivations();
        gradients = map(start.layers(), row -> new float[row.length]);
        means = map(start.layers(), row -> new float[row.length]);
        squares = map(start.layers(), row -> new float[row.length]);
        turned = new float[BATCH][Math.max(Perceptron.INPUTS, HIDDEN[0]) + 1];
    }

    /** Returns a network of random weights that keep the activations' variance from layer to layer. */
    static Perceptron untrained(int outputs, Random random) {
        float[][][] layers = new float[HIDDEN.length + 1][][];
        for (int l = 0, inputs = Perceptron.INPUTS; l < layers.length; inputs = layers[l++].length) {
            layers[l] = new float[l < HIDDEN.length ? HIDDEN[l] : outputs][inputs + 1];
            for (float[] row : layers[l]) {
                for (int i = 0; i < inputs; i++) {
                    row[i] = (random.nextFloat() - 0.5f) * (float) Math.sqrt(12.0 / inputs);
                }
            }
        }
        return new Perceptron(layers);
    }

    Perceptron network() {
        return network;
    }

    /** Returns the rows that the caller fills with a batch before each step. */
    float[][] inputs() {
        return activations[0];
    }

    /** Takes one step towards each lane's phone. */
    void step(int[] phones, float rate) {
        network.forward(activations, BATCH);
        outputErrors(phones);
        float[][][] layers = network.layers();
        float warmed = rate * Math.min(1, ++steps / WARM_UP_STEPS);
        for (int l = layers.length - 1; l >= 0; l--) {
            int inputs = layers[l][0].length;
            transpose(activations[l], turned, inputs, BATCH);
            Lanes.transform(gradients[l], Arrays.copyOf(errors[l + 1], layers[l].length), turned, inputs);
            if (l > 0) {
                propagate(l);
            }
            for (int unit = 0; unit < layers[l].length; unit++) {
                update(layers[l][unit], gradients[l][unit], means[l][unit], squares[l][unit], warmed);
            }
        }
    }

    private void outputErrors(int[] phones) {
        float[][] outputs = activations[activations.length - 1];
        float[][] error = errors[errors.length - 1];
        int count = featuresOfPhone.length;
        for (int lane = 0; lane < BATCH; lane++) {
            float best = outputs[0][lane];
            for (int p = 1; p < count; p++) {
                best = outputs[p][lane] > best ? outputs[p][lane] : best;
            }
            float total = 0;
            for (int p = 0; p < count; p++) {
                error[p][lane] = boundedExp(outputs[p][lane] - best);
                total += error[p][lane];
            }
            for (int p = 0; p < count; p++) {
                error[p][lane] = error[p][lane] / total - (p == phones[lane] ? 1 : 0);
            }
            float[] targets = featuresOfPhone[phones[lane]];
            for (int f = 0; f < targets.length; f++) {
                error[count + f][lane] =
                        FEATURE_WEIGHT * (1 / (1 + boundedExp(-outputs[count + f][lane])) - targets[f]);
            }
        }
    }

    /** The bound keeps errors clear of denormal numbers, which are slow. */
    private static float boundedExp(float x) {
        return (float) ExactMath.exp(x < -16 ? -16 : x > 16 ? 16 : x);
    }

    private void propagate(int layer) {
        float[][] weights = network.layers()[layer];
        float[][] back = new float[weights[0].length - 1][weights.length];
        transpose(weights, back, weights.length, back.length);
        Lanes.transform(errors[layer], back, errors[layer + 1], BATCH);
        for (int unit = 0; unit < back.length; unit++) {
            gate(errors[layer][unit], activations[layer][unit]);
        }
    }

    /** A rectified unit passes its error on only where it is active; a / (a + tiny) says so with no branch. */
    private static void gate(float[] error, float[] activation) {
        for (int i = 0; i < BATCH; i++) {
            error[i] *= activation[i] / (activation[i] + 1e-12f);
        }
    }

    private static void update(float[] weights, float[] gradient, float[] mean, float[] square, float rate) {
        // The tiny constants keep the averages of a dead unit from decaying into denormal numbers.
        for (int i = 0; i < weights.length; i++) {
            mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i] + 1e-20f;
        }
        for (int i = 0; i < weights.length; i++) {
            square[i] = SQUARE_MOMENTUM * square[i] + (1 - SQUARE_MOMENTUM) * gradient[i] * gradient[i] + 1e-10f;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= rate * mean[i] / (float) Math.sqrt(square[i]);
        }
    }

    private static void transpose(float[][] from, float[][] to, int rows, int columns) {
        for (int r = 0; r < rows; r++) {
            float[] row = from[r];
            for (int c = 0; c < columns; c++) {
                to[c][r] = row[c];
            }
        }
    }

    private static float[][][] map(float[][][] layers, UnaryOperator<float[]> each) {
        return Arrays.stream(layers)
                .map(layer -> Arrays.stream(layer).map(each).toArray(float[][]::new))
                .toArray(float[][][]::new);
    }
}
