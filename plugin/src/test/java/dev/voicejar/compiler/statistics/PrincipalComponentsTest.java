package dev.voicejar.compiler.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PrincipalComponentsTest {
    /** About (1, 2): 10 either way along (0.6, -0.8), and 5 either way along (0.8, 0.6). */
    private static final List<float[]> CROSS =
            List.of(new float[] {7, -6}, new float[] {-5, 10}, new float[] {5, 5}, new float[] {-3, -1});

    @Test
    void findsTheAxesWidestFirstWithTheLargestEntryPositive() {
        PrincipalComponents found = PrincipalComponents.of(CROSS);

        assertThat(found.mean()).containsExactly(new float[] {1, 2}, within(1e-5f));
        assertThat(found.variances()).containsExactly(new float[] {50, 12.5f}, within(1e-4f));
        assertThat(found.axes()[0]).containsExactly(new float[] {-0.6f, 0.8f}, within(1e-6f));
        assertThat(found.axes()[1]).containsExactly(new float[] {0.8f, 0.6f}, within(1e-6f));
        assertThat(List.of(found.sizeFor(0.79), found.sizeFor(0.81))).containsExactly(1, 2);
    }

    @Test
    void weightsCountAsRepeats() {
        PrincipalComponents found = PrincipalComponents.of(CROSS, new float[] {1, 1, 9, 9});

        assertThat(found.variances()).containsExactly(new float[] {22.5f, 10}, within(1e-4f));
        assertThat(found.axes()[0]).containsExactly(new float[] {0.8f, 0.6f}, within(1e-6f));
    }

    @Test
    void fewerComponentsKeepOnlyTheirPartOfAPoint() {
        PrincipalComponents widest = PrincipalComponents.of(CROSS).first(1);

        assertThat(widest.restore(widest.project(new float[] {11, -3})))
                .containsExactly(new float[] {7, -6}, within(1e-4f));
    }
}
