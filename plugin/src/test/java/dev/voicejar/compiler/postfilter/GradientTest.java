package dev.voicejar.compiler.postfilter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.compiler.SyntheticSpeaker;
import dev.voicejar.compiler.TestBuilds;
import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.network.Networks;
import dev.voicejar.compiler.network.Tape;
import dev.voicejar.compiler.training.Trainer;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.dsp.Noise;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.Layer;
import dev.voicejar.model.Network;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.StreamKind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks back-propagation against central differences. */
class GradientTest {
    private final Random random = new Random(21);

    @Test
    void throughEveryKindOfLayer() {
        float[][] input = matrix(7, 5);
        float[][] direction = matrix(7, 3);
        Network network = Networks.initial(
                List.of(input),
                2,
                List.of(
                        new Networks.Shape(Layer.Kind.RECTIFIED, 6),
                        new Networks.Shape(Layer.Kind.GATED, 6),
                        new Networks.Shape(Layer.Kind.LINEAR, 3)),
                random);
        Supplier<Tape> forward = () -> new Tape(network, copy(input), 0.2f, new SplittableRandom(1));
        Network gradient = Networks.scaled(network, 0);

        float[][] atInput = forward.get().backward(copy(direction), gradient, Networks.transposed(network, true));

        Supplier<Double> loss = () -> dot(List.of(forward.get().output()), List.of(direction));
        for (int l = 0; l < 3; l++) {
            assertSlope(
                    loss,
                    List.of(network.layers().get(l).weights()),
                    List.of(gradient.layers().get(l).weights()),
                    1e-3f);
            assertSlope(
                    loss,
                    List.of(network.layers().get(l).bias()),
                    List.of(gradient.layers().get(l).bias()),
                    1e-3f);
        }
        assertSlope(loss, List.of(input), List.of(atInput), 1e-3f);
    }

    @Test
    void throughTheWholeOfBothObjectives(@TempDir Path scratch) {
        SyntheticSpeaker speaker = new SyntheticSpeaker(22);
        List<SyntheticSpeaker.Take> takes =
                Stream.generate(() -> speaker.say(speaker.sentence())).limit(6).toList();
        List<Alignment> clips = IntStream.range(0, takes.size())
                .mapToObj(i -> takes.get(i).alignment("" + i))
                .toList();
        Features features =
                Features.of(SyntheticSpeaker.FORMAT, clip -> jittered(takes.get(Integer.parseInt(clip.id())), clip));
        PhoneSet phones = SyntheticSpeaker.ENGLISH.phones();
        AcousticModel trees = new Trainer(phones, features, clips, new Workers(1), scratch, new TestBuilds(scratch))
                .fit(features, clips);

        for (Objective objective : List.of(
                new FrameObjective(phones.size(), features, clip -> trees, clips),
                new DurationObjective(phones.size(), clip -> trees, clips))) {
            // The last layer starts at zero, where no gradient would reach the others.
            Networks.rows(objective.networks())
                    .forEach(row -> Lanes.addScaled(row, 0.02f, matrix(1, row.length)[0], row.length));
            Objective.Visit visit = new Objective.Visit(clips.get(0), 5);
            List<Network> gradient = objective.prepare(true).apply(visit).gradient();
            for (int n = 0; n < gradient.size(); n++) {
                assertSlope(
                        () -> objective.prepare(true).apply(visit).sum(),
                        Networks.rows(List.of(objective.networks().get(n))),
                        Networks.rows(List.of(gradient.get(n))),
                        2e-3f);
            }
        }
    }

    private static Acoustics jittered(SyntheticSpeaker.Take take, Clip clip) {
        Acoustics frames = take.acoustics().slice(clip.fromFrame(), clip.toFrame());
        Noise noise = new Noise(clip.id().hashCode());
        for (StreamKind kind : List.of(StreamKind.SPECTRUM, StreamKind.APERIODICITY)) {
            for (float[] row : frames.get(kind).values()) {
                IntStream.range(0, row.length).forEach(t -> row[t] += 0.1f * noise.next());
            }
        }
        return frames;
    }

    /** Steps along the gradient, tilted at random so that an error in any one of its parts shows. */
    private void assertSlope(Supplier<Double> loss, List<float[]> values, List<float[]> gradient, float step) {
        double length = Math.sqrt(dot(gradient, gradient));
        double spread =
                1 / Math.sqrt(values.stream().mapToInt(row -> row.length).sum());
        List<float[]> direction = gradient.stream()
                .map(row -> {
                    float[] tilted = new float[row.length];
                    IntStream.range(0, row.length)
                            .forEach(i -> tilted[i] = (float) (row[i] / length + spread * random.nextGaussian()));
                    return tilted;
                })
                .toList();
        Consumer<Float> move = by -> IntStream.range(0, values.size())
                .forEach(r -> Lanes.addScaled(values.get(r), by, direction.get(r), values.get(r).length));
        move.accept(step);
        double ahead = loss.get();
        move.accept(-2 * step);
        double behind = loss.get();
        move.accept(step);

        assertThat((ahead - behind) / (2 * step)).isCloseTo(dot(gradient, direction), within(0.01 * length));
    }

    private static double dot(List<float[]> a, List<float[]> b) {
        return IntStream.range(0, a.size())
                .mapToDouble(r -> IntStream.range(0, a.get(r).length)
                        .mapToDouble(i -> (double) a.get(r)[i] * b.get(r)[i])
                        .sum())
                .sum();
    }

    private float[][] matrix(int rows, int columns) {
        float[][] matrix = new float[rows][columns];
        IntStream.range(0, rows * columns)
                .forEach(i -> matrix[i / columns][i % columns] = (float) random.nextGaussian());
        return matrix;
    }

    private static float[][] copy(float[][] matrix) {
        return Arrays.stream(matrix).map(float[]::clone).toArray(float[][]::new);
    }
}
