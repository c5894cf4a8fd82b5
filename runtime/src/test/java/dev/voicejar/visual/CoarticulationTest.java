package dev.voicejar.visual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.speech.Viseme;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoarticulationTest {
    @Test
    void theLipsCloseOnABilabialHoweverShortAndWideItsNeighbours() {
        for (double length : new double[] {0.01, 0.04, 0.12}) {
            List<Viseme> visemes = between(Viseme.Shape.AA, Viseme.Shape.PP, length);

            assertThat(gap(Coarticulation.at(visemes, 0.4 + length / 2, 0, 0))).isCloseTo(0, within(1e-6f));
            assertThat(gap(Coarticulation.at(visemes, 0.3, 0, 0))).isGreaterThan(0.2f);
        }
    }

    @Test
    void aConsonantTakesTheRoundingOfItsVowels() {
        int pucker = Blendshapes.MOUTH.indexOf("mouthPucker");

        assertThat(Coarticulation.at(between(Viseme.Shape.OU, Viseme.Shape.DD, 0.06), 0.43, 0, 0)[pucker])
                .isGreaterThan(0.5f);
        assertThat(Coarticulation.at(between(Viseme.Shape.IH, Viseme.Shape.DD, 0.06), 0.43, 0, 0)[pucker])
                .isZero();
    }

    @Test
    void everyWeightStaysInRangeAndMovesWithoutAJump() {
        for (Viseme.Shape vowel : Viseme.Shape.values()) {
            for (Viseme.Shape consonant : Viseme.Shape.values()) {
                List<Viseme> visemes = between(vowel, consonant, 0.05);
                float[] before = new float[Blendshapes.MOUTH.size()];
                float worst = 0;
                for (double seconds = 0; seconds < 0.85; seconds += 0.002) {
                    float[] now = Coarticulation.at(visemes, seconds, 0, 0);
                    for (int i = 0; i < now.length; i++) {
                        worst = Math.max(worst, now[i] < 0 || now[i] > 1 ? 1 : Math.abs(now[i] - before[i]));
                    }
                    before = now;
                }
                assertThat(worst).as("%s around %s", vowel, consonant).isLessThan(0.08f);
            }
        }
    }

    private static float gap(float[] weights) {
        float[] points = Puppet.pose(weights);
        return points[3 * 66 + 1] - points[3 * 62 + 1];
    }

    private static List<Viseme> between(Viseme.Shape outer, Viseme.Shape inner, double seconds) {
        return List.of(
                new Viseme(Viseme.Shape.SIL, 0, 0.2),
                new Viseme(outer, 0.2, 0.4),
                new Viseme(inner, 0.4, 0.4 + seconds),
                new Viseme(outer, 0.4 + seconds, 0.6 + seconds),
                new Viseme(Viseme.Shape.SIL, 0.6 + seconds, 0.8 + seconds));
    }
}
