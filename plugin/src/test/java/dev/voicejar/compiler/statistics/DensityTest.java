package dev.voicejar.compiler.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Track;
import org.junit.jupiter.api.Test;

class DensityTest {
    @Test
    void scoresAreThoseOfAMultiSpaceGaussian() {
        float[] mean = {1, -2, 0.5f, 3};
        float[] variance = {0.5f, 2, 1, 4};
        Track track = new Track(
                new float[][] {{0, 0.3f, 0}, {0, -1, 0}, {0, 2, 0}, {0, 1, 0}}, new boolean[] {true, true, false});
        float[] scores = {7, 0, 0};

        new Density(new Gaussian(mean, variance, 0.8f)).score(track, 1, 3, scores);

        double density = 0.8;
        for (int d = 0; d < 4; d++) {
            density *= Math.exp(-Math.pow(track.values()[d][1] - mean[d], 2) / (2 * variance[d]))
                    / Math.sqrt(2 * Math.PI * variance[d]);
        }
        assertThat(scores)
                .containsExactly(new float[] {7, (float) Math.log(density), (float) Math.log(0.2)}, within(1e-5f));
    }
}
