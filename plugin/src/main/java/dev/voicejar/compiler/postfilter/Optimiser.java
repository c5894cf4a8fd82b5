package dev.voicejar.compiler.postfilter;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.dsp.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Lowers an {@link Objective} by Adam with decoupled weight decay, and keeps the parameters that did best on clips set
 * aside. The clips of a batch are differentiated in parallel and summed in order.
 */
final class Optimiser {
    private static final int BATCH_CLIPS = 4;
    private static final double PEAK_RATE = 0.0012;
    private static final double WARM_UP_SHARE = 0.03;
    private static final float DECAY = 0.05f;
    private static final float MOMENTUM = 0.9f;
    private static final float SQUARE_MOMENTUM = 0.99f;

    /** Training stops after this many epochs that do not beat the best. */
    private static final int PATIENCE = 4;

    private final Objective objective;
    private final Workers workers;
    private final List<float[]> parameters;
    private final List<float[]> gradient;
    private final List<float[]> mean;
    private final List<float[]> square;
    private int updates;

    Optimiser(Objective objective, Workers workers) {
        this.objective = objective;
        this.workers = workers;
        parameters = Networks.rows(objective.networks());
        gradient = zeros();
        mean = zeros();
        square = zeros();
    }

    /**
     * Trains, at a rate that starts from this share of the usual one and falls to nothing.
     *
     * @return the loss on the validation clips before training and after each epoch
     */
    List<Float> run(
            List<Alignment> training, List<Alignment> validation, int epochs, double rateShare, Runnable onEpoch) {
        Random random = new Random(epochs);
        List<Alignment> order = new ArrayList<>(training);
        List<Float> curve = new ArrayList<>(List.of(loss(validation)));
        List<float[]> best = parameters.stream().map(float[]::clone).toList();
        int bestEpoch = 0;
        for (int epoch = 0; epoch < epochs && (epoch - bestEpoch < PATIENCE || epoch < epochs / 2); epoch++) {
            Collections.shuffle(order, random);
            for (int first = 0; first < order.size(); first += BATCH_CLIPS) {
                double done = (epoch + (first + 1.0) / order.size()) / epochs;
                double rate = rateShare * PEAK_RATE * Math.min(done / WARM_UP_SHARE, 1 - done);
                learn(order.subList(first, Math.min(first + BATCH_CLIPS, order.size())), random, rate);
            }
            curve.add(loss(validation));
            if (curve.get(epoch + 1) < curve.get(bestEpoch)) {
                bestEpoch = epoch + 1;
                best = parameters.stream().map(float[]::clone).toList();
            }
            onEpoch.run();
        }
        for (int r = 0; r < best.size(); r++) {
            System.arraycopy(best.get(r), 0, parameters.get(r), 0, best.get(r).length);
        }
        return curve;
    }

    private float loss(List<Alignment> clips) {
        double[] totals = new double[2];
        workers.mapReduce(
                clips.stream().map(clip -> new Objective.Visit(clip, 0)).toList(),
                objective.prepare(false),
                (visit, loss) -> {
                    totals[0] += loss.sum();
                    totals[1] += loss.steps();
                });
        return (float) (totals[0] / totals[1]);
    }

    private void learn(List<Alignment> batch, Random random, double rate) {
        gradient.forEach(row -> Arrays.fill(row, 0));
        List<Objective.Visit> visits = batch.stream()
                .map(clip -> new Objective.Visit(clip, random.nextLong()))
                .toList();
        workers.mapReduce(visits, objective.prepare(true), (visit, loss) -> {
            List<float[]> rows = Networks.rows(loss.gradient());
            IntStream.range(0, rows.size()).forEach(r -> Lanes.add(gradient.get(r), rows.get(r), rows.get(r).length));
        });
        updates++;
        double correction =
                Math.sqrt(1 - StrictMath.pow(SQUARE_MOMENTUM, updates)) / (1 - StrictMath.pow(MOMENTUM, updates));
        for (int r = 0; r < parameters.size(); r++) {
            accumulate(gradient.get(r), mean.get(r), square.get(r));
            descend(parameters.get(r), mean.get(r), square.get(r), (float) (rate * correction), (float)
                    (1 - rate * DECAY));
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
