package dev.voicejar.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.TinyUnits;
import dev.voicejar.TinyVoice;
import dev.voicejar.format.AudioPages;
import dev.voicejar.format.Manifest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpliceTest {
    /** The first recording up to the middle of its vowel, and then the second from the middle of its last. */
    private static final int[] JOINED = {-1, 1, 2, 3, 4, 17, 18, -1};

    private static final int[] STARTS = {0, 0, 20, 27, 34, 50, 64, 88, 88};

    private final Splice splice = new Splice(TinyUnits.database(), JOINED, STARTS);

    @Test
    void aJoinInAVowelKeepsThePulsesInStep() {
        Tape tape = new AudioPages(
                TinyUnits.archive(), new int[] {Manifest.checksum(TinyUnits.page())}, 240, TinyVoice.FORMAT);

        float[] sound = splice.sound(tape, TinyVoice.FORMAT, new float[88], new float[88]);

        int[] pulses = IntStream.range(36 * TinyUnits.SHIFT, 62 * TinyUnits.SHIFT)
                .filter(n -> sound[n] > 0.17 && sound[n - 1] < 0.1)
                .toArray();
        int[] periods = IntStream.range(1, pulses.length)
                .map(i -> pulses[i] - pulses[i - 1])
                .toArray();
        assertThat(periods).startsWith(50).endsWith(54).contains(51, 52, 53);
        assertThat(IntStream.range(1, periods.length).map(i -> periods[i] - periods[i - 1]))
                .allMatch(change -> Math.abs(change) <= 1);
    }

    @Test
    void aStepInTheMotionIsSpreadAroundItsJoin() {
        float[] motion = splice.motion().values()[0];

        assertThat(motion[10]).isEqualTo(1);
        assertThat(motion[87]).isEqualTo(3);
        assertThat(IntStream.range(1, motion.length).mapToDouble(t -> motion[t] - motion[t - 1]))
                .allMatch(step -> step >= 0 && step < 0.1);
    }
}
