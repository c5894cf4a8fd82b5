package dev.voicejar.compiler.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClusteringTest {
    /** They lie across the diagonal, where moving every coordinate the same way would not part them. */
    private static final float[][] CENTRES = {{-6, 6}, {0, 0}, {6, -6}};

    private static final float[] SHARES = {0.2f, 0.3f, 0.5f};
    private static final float[] DEVIATIONS = {0.5f, 1, 0.7f};

    private static List<float[]> blobs() {
        Random random = new Random(1);
        List<float[]> points = new ArrayList<>();
        for (int k = 0; k < CENTRES.length; k++) {
            for (int i = 0; i < Math.round(3000 * SHARES[k]); i++) {
                points.add(new float[] {
                    CENTRES[k][0] + DEVIATIONS[k] * (float) random.nextGaussian(),
                    CENTRES[k][1] + DEVIATIONS[k] * (float) random.nextGaussian()
                });
            }
        }
        return points;
    }

    @Test
    void mdlRecoversTheMixtureThatMadeThePoints() {
        Mixture mixture = Clustering.of(blobs()).mixtureByMdl(16, 1e-4f, 1);

        assertThat(mixture.size()).isEqualTo(3);
        for (int k = 0; k < 3; k++) {
            Gaussian found = mixture.components().get(k);
            int source = Math.round(found.mean()[0] / 6) + 1;
            assertThat(mixture.weights()[k]).isCloseTo(SHARES[source], within(0.005f));
            assertThat(found.mean()).containsExactly(CENTRES[source], within(0.1f));
            assertThat(Math.sqrt(found.variance()[1])).isCloseTo(DEVIATIONS[source], within(0.06));
        }
    }

    @Test
    void aMixtureScoresAndSharesAsItsFormulaSays() {
        Mixture mixture = new Mixture(
                new float[] {0.25f, 0.75f},
                List.of(
                        new Gaussian(new float[] {0}, new float[] {1}, 1),
                        new Gaussian(new float[] {3}, new float[] {4}, 1)));
        Track frame = Track.dense(new float[][] {{1}});
        double first = 0.25 * Math.exp(-0.5) / Math.sqrt(2 * Math.PI);
        double second = 0.75 * Math.exp(-0.5) / Math.sqrt(8 * Math.PI);
        float[] score = new float[1];

        mixture.score(frame, 0, 1, score);

        assertThat((double) score[0]).isCloseTo(Math.log(first + second), within(1e-5));
        assertThat(mixture.posteriors(frame)[0][0]).isCloseTo(0.4f, within(1e-5f));
    }

    @Test
    void codebooksDoubleAndStateTheirTrueDistortion() {
        List<float[]> points = blobs();
        List<Codebook> books = Clustering.of(points).codebooks(4);

        assertThat(books).extracting(Codebook::size).containsExactly(1, 2, 4, 8, 16);
        assertThat(books).extracting(Codebook::distortion).isSortedAccordingTo(Comparator.reverseOrder());
        for (Codebook book : books) {
            double squares = IntStream.range(0, points.size())
                    .mapToDouble(i -> book.centroids().stream()
                            .mapToDouble(
                                    c -> Math.pow(c[0] - points.get(i)[0], 2) + Math.pow(c[1] - points.get(i)[1], 2))
                            .min()
                            .orElseThrow())
                    .sum();
            assertThat(book.distortion()).isCloseTo(squares / points.size(), withinPercentage(0.5));
        }
    }

    @Test
    void weightsPullACentroidAndAnEmptyOneIsDropped() {
        Clustering points =
                new Clustering(List.of(new float[] {0}, new float[] {4}, new float[] {100}), new float[] {3, 1, 1});

        Codebook book = points.settle(List.of(new float[] {-500}, new float[] {10}, new float[] {90}), 5);

        assertThat(book.centroids()).containsExactly(new float[] {1}, new float[] {100});
        assertThat(book.cellOf()).containsExactly(0, 0, 1);
    }

    @Test
    void tooFewDifferentPointsGiveFewerClusters() {
        List<float[]> twoValues =
                IntStream.range(0, 20).mapToObj(i -> new float[] {i % 2, 7}).toList();

        assertThat(Clustering.of(twoValues).codebooks(3))
                .extracting(Codebook::size)
                .containsExactly(1, 2, 2, 2);
        assertThat(Clustering.of(twoValues).mixtureByMdl(8, 0.01f, 1).size()).isEqualTo(2);
        assertThat(Clustering.of(twoValues.subList(0, 1)).mixture(4, 0.01f).size())
                .isEqualTo(1);
    }
}
