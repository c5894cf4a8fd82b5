package dev.voicejar.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.TinyVoice;
import dev.voicejar.format.RecogniserFormat;
import dev.voicejar.speech.Speech;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecogniserTest {
    @TempDir
    Path folder;

    @Test
    void decodingIgnoresBlipsAndGivesAClosureToTheNextPhone() {
        String truth = "0".repeat(12) + "1111211111" + "0000" + "22222" + "0".repeat(15) + "111";
        float[][] outputs = new float[3][truth.length()];
        IntStream.range(0, truth.length()).forEach(t -> outputs[truth.charAt(t) - '0'][t] = 8);

        assertThat(uniform(3).decode(outputs))
                .containsExactly(
                        new Segment(0, 0, 12),
                        new Segment(1, 12, 22),
                        new Segment(2, 22, 31),
                        new Segment(0, 31, 46),
                        new Segment(1, 46, 49));
    }

    @Test
    void noSoundHasNoSegments() {
        assertThat(uniform(3).recognise(new float[0], 16000)).isEmpty();
        assertThat(uniform(3).recognise(new float[1600], 16000)).containsExactly(new Segment(0, 0, 10));
    }

    @Test
    void theFilterbankIsAlikeAtAnyLevelAndRate() {
        float[][] quiet = Filterbank.analyse(twoTones(16000, 0.001), 16000, 7600, 1);
        float[][] loud = Filterbank.analyse(twoTones(44100, 0.5), 44100, 7600, 1);

        for (int band : new int[] {5, 17}) {
            assertThat(loud[band][20]).isCloseTo(quiet[band][20], within(0.1f));
        }
        assertThat(quiet[5][20]).isGreaterThan(quiet[5][80] + 2);
        assertThat(quiet[17][20]).isLessThan(quiet[17][80] - 2);
    }

    @Test
    void aDamagedSectionIsRefused() {
        byte[] bytes = RecogniserFormat.write(uniform(3));
        assertThat(RecogniserFormat.read(bytes).logBigrams()[1]).containsExactly(-1, -1, -1);
        assertThatThrownBy(() -> RecogniserFormat.read(Arrays.copyOf(bytes, bytes.length - 1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void readsTheWavThatIsWrittenAndRefusesAnyThatIsCutInItsHeader() throws IOException {
        byte[] wav = new Speech(22050, new short[] {0, 16384, -32768}, List.of()).wav();
        WavReader read = new WavReader(Files.write(folder.resolve("a.wav"), wav));
        assertThat(read.sampleRate()).isEqualTo(22050);
        assertThat(read.samples()).containsExactly(0, 0.5f, -1);

        for (int length = 0; length < 44; length++) {
            Path cut = Files.write(folder.resolve("cut.wav"), Arrays.copyOf(wav, length));
            assertThatThrownBy(() -> new WavReader(cut))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("cut.wav");
        }
    }

    private static float[] twoTones(int rate, double amplitude) {
        float[] samples = new float[rate];
        IntStream.range(0, rate)
                .forEach(n -> samples[n] =
                        (float) (amplitude * StrictMath.sin(2 * Math.PI * (n < rate / 2 ? 540 : 2650) * n / rate)));
        return samples;
    }

    private static Recogniser uniform(int phones) {
        float[][] bigrams = new float[phones][phones];
        Arrays.stream(bigrams).forEach(row -> Arrays.fill(row, -1));
        return new Recogniser(7600, TinyVoice.constantClassifier(new float[phones]), new float[phones], bigrams);
    }
}
