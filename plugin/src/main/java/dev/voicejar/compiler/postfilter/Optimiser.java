package dev.voicejar.compiler.postfilter;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.network.Adam;
import dev.voicejar.compiler.network.Networks;
import dev.voicejar.compiler.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Lowers an {@link Objective} by {@link Adam}, and keeps the parameters that did best on clips set
 * aside. The clips of a batch are differentiated in parallel and summed in order.
 */
final class Optimiser {
    private static final int BATCH_CLIPS = 4;
    private static final double PEAK_RATE = 0.0012;
    private static final double WARM_UP_SHARE = 0.03;
    private static final float DECAY = 0.05f;

    /** Training stops after this many epochs that do not beat the best. */
    private static final int PATIENCE = 4;

    private final Objective objective;
    private final Workers workers;
    private final List<float[]> parameters;
    private final Adam adam;

    Optimiser(Objective objective, Workers workers) {
        this.objective = objective;
        this.workers = workers;
        parameters = Networks.rows(objective.networks());
        adam = new Adam(objective.networks(), DECAY);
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

    /** Returns the mean loss at the parameters as they are. */
    float loss(List<Alignment> clips) {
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
        List<Objective.Visit> visits = batch.stream()
                .map(clip -> new Objective.Visit(clip, random.nextLong()))
                .toList();
        workers.mapReduce(visits, objective.prepare(true), (visit, loss) -> adam.add(loss.gradient()));
        adam.step(rate);
    }
}
