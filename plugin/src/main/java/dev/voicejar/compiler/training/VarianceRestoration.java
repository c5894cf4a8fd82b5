package dev.voicejar.compiler.training;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.generation.Trajectories;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.GlobalVariance;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.StreamModel;
import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures how much less generated trajectories vary over an utterance than the speaker's own, and makes up for it. */
final class VarianceRestoration {
    private static final int MOST_CLIPS = 200;
    private static final double LARGEST_GAIN = 2;
    private static final int FORMANT_CEPSTRA = 12;

    /** Per dimension, sums over the frames in which both a natural and a generated track speak. */
    private record Spread(double[] generatedSum, double[] natural, double[] generated, double[] frames) {
        Spread(int width) {
            this(new double[width], new double[width], new double[width], new double[width]);
        }

        void add(Spread other) {
            for (int d = 0; d < frames.length; d++) {
                generatedSum[d] += other.generatedSum[d];
                natural[d] += other.natural[d];
                generated[d] += other.generated[d];
                frames[d] += other.frames[d];
            }
        }
    }

    private VarianceRestoration() {}

    /** Returns the model with its global variances set. It must have none yet. */
    static AcousticModel fit(AcousticModel model, Features features, List<Alignment> alignments, Workers workers) {
        int stride = (alignments.size() + MOST_CLIPS - 1) / MOST_CLIPS;
        List<Alignment> sample = IntStream.iterate(0, i -> i < alignments.size(), i -> i + stride)
                .mapToObj(alignments::get)
                .toList();
        List<Spread> totals = Arrays.stream(StreamKind.values())
                .map(kind -> new Spread(kind.width(model.format())))
                .toList();
        workers.mapReduce(
                sample,
                alignment -> measure(model, features, alignment),
                (alignment, own) -> IntStream.range(0, own.size())
                        .forEach(s -> totals.get(s).add(own.get(s))));
        List<StreamModel> streams = new ArrayList<>();
        for (StreamKind kind : StreamKind.values()) {
            streams.add(new StreamModel(model.stream(kind).states(), gains(kind, totals.get(kind.ordinal()))));
        }
        return new AcousticModel(model.format(), model.durations(), streams);
    }

    /**
     * The power to which the ratio of deviations is raised. Formants get all of their variance back. In finer detail,
     * in pitch and in aperiodicity much of it is noise that no context predicts, and stretching only adds error.
     */
    private static double strength(StreamKind kind, int dimension) {
        return switch (kind) {
            case SPECTRUM -> dimension <= FORMANT_CEPSTRA ? 1 : 0.55;
            case PITCH -> 0.1;
            case APERIODICITY -> 0;
        };
    }

    private static GlobalVariance gains(StreamKind kind, Spread total) {
        GlobalVariance variance = GlobalVariance.none(total.frames().length);
        for (int d = 0; d < total.frames().length; d++) {
            if (total.generated()[d] > 0) {
                double ratio = Math.sqrt(total.natural()[d] / total.generated()[d]);
                variance.mean()[d] = (float) (total.generatedSum()[d] / total.frames()[d]);
                variance.gain()[d] = (float) Math.min(StrictMath.pow(ratio, strength(kind, d)), LARGEST_GAIN);
            }
        }
        return variance;
    }

    private static List<Spread> measure(AcousticModel model, Features features, Alignment alignment) {
        Acoustics natural = features.of(alignment.clip());
        Acoustics generated = Trajectories.generate(model, alignment.script().contexts(), alignment.stateFrames());
        boolean[] speech = alignment.speechFrames();
        List<Spread> spreads = new ArrayList<>();
        for (StreamKind kind : StreamKind.values()) {
            Track real = natural.get(kind);
            Track made = generated.get(kind);
            int[] frames = IntStream.range(0, speech.length)
                    .filter(t -> speech[t] && real.present()[t] && made.present()[t])
                    .toArray();
            Spread spread = new Spread(real.width());
            for (int d = 0; d < real.width() && frames.length > 0; d++) {
                spread.frames()[d] = frames.length;
                spread.generatedSum()[d] = sum(made.values()[d], frames);
                spread.natural()[d] = scatter(real.values()[d], frames);
                spread.generated()[d] = scatter(made.values()[d], frames);
            }
            spreads.add(spread);
        }
        return spreads;
    }

    private static double sum(float[] values, int[] frames) {
        double sum = 0;
        for (int t : frames) {
            sum += values[t];
        }
        return sum;
    }

    private static double scatter(float[] values, int[] frames) {
        double mean = sum(values, frames) / frames.length;
        double scatter = 0;
        for (int t : frames) {
            scatter += (values[t] - mean) * (values[t] - mean);
        }
        return scatter;
    }
}
