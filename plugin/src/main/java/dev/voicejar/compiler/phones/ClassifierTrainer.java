package dev.voicejar.compiler.phones;

import dev.voicejar.compiler.network.Adam;
import dev.voicejar.compiler.network.Networks;
import dev.voicejar.compiler.network.Tape;
import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.Layer;
import dev.voicejar.model.Network;
import dev.voicejar.recognition.FrameClassifier;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Trains a {@link FrameClassifier} on batches of frames. The loss is the cross-entropy of a softmax over the phones'
 * outputs, plus that of a logistic function on each feature's output.
 */
final class ClassifierTrainer {
    static final int BATCH = 256;

    private static final double WARM_UP_STEPS = 30;

    /** There are many features, and together they must not drown out the phone. */
    private static final float FEATURE_WEIGHT = 0.3f;

    private final Network network;
    private final Network gradient;
    private final Adam adam;
    private final float[][] featuresOfPhone;
    private int steps;

    /** Trains a copy of a classifier. {@code featuresOfPhone} has each phone's targets, 0 or 1, for the later outputs. */
    ClassifierTrainer(FrameClassifier start, float[][] featuresOfPhone) {
        this.featuresOfPhone = featuresOfPhone;
        network = Networks.scaled(start.network(), 1);
        gradient = Networks.scaled(network, 0);
        adam = new Adam(List.of(network), 0);
    }

    static FrameClassifier untrained(int outputs, Random random) {
        List<Networks.Shape> shapes = List.of(
                new Networks.Shape(Layer.Kind.RECTIFIED, 224),
                new Networks.Shape(Layer.Kind.RECTIFIED, 128),
                new Networks.Shape(Layer.Kind.LINEAR, outputs));
        int inputs = FrameClassifier.INPUTS;
        return new FrameClassifier(Networks.initial(List.of(new float[inputs]), inputs, shapes, random));
    }

    FrameClassifier classifier() {
        return new FrameClassifier(network);
    }

    /** Takes one step towards each row's phone. */
    void step(float[][] inputs, int[] phones, float rate) {
        Tape tape = new Tape(network, inputs, 0, new SplittableRandom(0));
        float[][] errors = new float[inputs.length][];
        Arrays.setAll(errors, row -> errors(tape.output()[row], phones[row]));
        tape.backward(errors, gradient, Networks.transposed(network, false));
        adam.add(List.of(gradient));
        adam.step(rate * Math.min(1, ++steps / WARM_UP_STEPS));
    }

    private float[] errors(float[] outputs, int phone) {
        int count = featuresOfPhone.length;
        float best = outputs[0];
        for (int p = 1; p < count; p++) {
            best = outputs[p] > best ? outputs[p] : best;
        }
        float[] errors = new float[outputs.length];
        float total = 0;
        for (int p = 0; p < count; p++) {
            errors[p] = boundedExp(outputs[p] - best);
            total += errors[p];
        }
        Lanes.affine(errors, 1 / total, errors, 0, count);
        errors[phone] -= 1;
        float[] targets = featuresOfPhone[phone];
        for (int f = 0; f < targets.length; f++) {
            errors[count + f] = FEATURE_WEIGHT * (1 / (1 + boundedExp(-outputs[count + f])) - targets[f]);
        }
        return errors;
    }

    /** The bound keeps errors clear of denormal numbers, which are slow. */
    private static float boundedExp(float x) {
        return (float) ExactMath.exp(x < -16 ? -16 : x > 16 ? 16 : x);
    }
}
