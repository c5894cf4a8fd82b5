package dev.voicejar.compiler.analysis;

import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses three of each frame's resonances along the cheapest path. A choice is cheap when its resonances are sharp,
 * near those of a plain tube, and near the last frame's.
 */
final class FormantPath {
    private static final int FORMANTS = FormantTracker.FORMANTS;

    /** In spacings between formants. A resonance above this stands in for a formant that the fit has missed. */
    private static final double[] HIGHEST = {1.15, 2.9, 3.7};

    // All are costs of a hertz.
    private static final double COST_OF_BANDWIDTH = 0.5;
    private static final double COST_OF_DISTANCE = 1;
    private static final double COST_OF_JUMP = 3;

    record Resonance(double hertz, double bandwidthHertz) {}

    /** The end of the cheapest path to one choice. Paths that lose are soon garbage. */
    private record Step(
            int frame, float[] hertz, double cost, @Nullable Step before) {}

    private final double spacingHertz;
    private final int frames;
    private List<Step> ends = List.of();

    FormantPath(double spacingHertz, int frames) {
        this.spacingHertz = spacingHertz;
        this.frames = frames;
    }

    /** Takes a later frame's resonances, the lowest first. With no likely three, the frame is passed over. */
    void add(int frame, List<Resonance> found) {
        List<Step> steps = new ArrayList<>();
        for (int first = 0; first < found.size(); first++) {
            for (int second = first + 1; second < found.size(); second++) {
                for (int third = second + 1; third < found.size(); third++) {
                    Resonance[] choice = {found.get(first), found.get(second), found.get(third)};
                    if (IntStream.range(0, FORMANTS).allMatch(f -> choice[f].hertz() < HIGHEST[f] * spacingHertz)) {
                        steps.add(reach(frame, choice));
                    }
                }
            }
        }
        ends = steps.isEmpty() ? ends : steps;
    }

    /** Returns the formants of every frame; those of a plain tube if no frame had any. */
    Track finish() {
        float[][] hertz = new float[FORMANTS][frames];
        Step later = ends.stream().min(Comparator.comparingDouble(Step::cost)).orElse(null);
        for (int f = 0; f < FORMANTS; f++) {
            Arrays.fill(hertz[f], later == null ? (float) tube(f) : later.hertz()[f]);
        }
        for (; later != null; later = later.before()) {
            Step earlier = later.before() != null ? later.before() : new Step(0, later.hertz(), 0, null);
            for (int t = earlier.frame(); t < later.frame(); t++) {
                float along = (float) (t - earlier.frame()) / (later.frame() - earlier.frame());
                for (int f = 0; f < FORMANTS; f++) {
                    hertz[f][t] = (1 - along) * earlier.hertz()[f] + along * later.hertz()[f];
                }
            }
        }
        return Track.dense(hertz);
    }

    private Step reach(int frame, Resonance[] choice) {
        float[] hertz = new float[FORMANTS];
        double own = 0;
        for (int f = 0; f < FORMANTS; f++) {
            hertz[f] = (float) choice[f].hertz();
            own += COST_OF_BANDWIDTH * choice[f].bandwidthHertz() + COST_OF_DISTANCE * Math.abs(hertz[f] - tube(f));
        }
        Step best = null;
        double least = 0;
        for (Step end : ends) {
            double cost = end.cost();
            for (int f = 0; f < FORMANTS && end.frame() == frame - 1; f++) {
                cost += COST_OF_JUMP * Math.abs(hertz[f] - end.hertz()[f]);
            }
            if (best == null || cost < least) {
                best = end;
                least = cost;
            }
        }
        return new Step(frame, hertz, least + own, best);
    }

    private double tube(int formant) {
        return (formant + 0.5) * spacingHertz;
    }
}
