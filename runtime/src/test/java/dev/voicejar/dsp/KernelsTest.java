package dev.voicejar.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    @Property(seed = "1", tries = 500)
    void expAndLogAgreeWithStrictMath(@ForAll @DoubleRange(min = -600, max = 600) double x) {
        assertThat(ExactMath.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-10));
        assertThat(ExactMath.log(StrictMath.exp(x))).isCloseTo(x, within(1e-10));
    }

    @Property(seed = "2", tries = 500)
    void logAddIsTheLogOfTheSum(@ForAll @DoubleRange(min = -25, max = 25) double x) {
        assertThat(ExactMath.logAdd(x, 1)).isCloseTo(Math.log(Math.exp(x) + Math.E), within(3e-8));
        assertThat(ExactMath.logAdd(x, Double.NEGATIVE_INFINITY)).isEqualTo(x);
    }

    @Property(seed = "3", tries = 300)
    void laneExponentialsKeepTheirStatedAccuracy(
            @ForAll @DoubleRange(min = -8, max = 8) double a, @ForAll @DoubleRange(min = -8, max = 8) double b) {
        float[] real = {(float) (a * 15 / 8)};
        float[] re = {(float) a};
        float[] im = {(float) b};
        Lanes.exp(real, 1);
        Lanes.complexExp(re, im, 1);

        assertThat(real[0] / Math.exp(a * 15 / 8)).isCloseTo(1, within(1e-4));
        assertThat(Math.hypot(re[0] / Math.exp(a) - Math.cos(b), im[0] / Math.exp(a) - Math.sin(b)))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 64, 512})
    void theFftIsTheDftAndInvertsIt(int size) {
        Random random = new Random(size);
        double[][] signals = {
            random.doubles(size, -1, 1).toArray(), random.doubles(size, -1, 1).toArray()
        };
        Spectra data = Spectra.of(size, 2);
        for (int i = 0; i < 2 * size; i++) {
            data.sample(i / 2)[i % 2] = (float) signals[i % 2][i / 2];
        }
        RealFft fft = new RealFft(size);

        fft.forward(data, 2);
        for (int i = 0; i < size + 2; i++) {
            double re = 0;
            double im = 0;
            for (int n = 0; n < size; n++) {
                re += signals[i % 2][n] * Math.cos(2 * Math.PI * (i / 2) * n / size);
                im -= signals[i % 2][n] * Math.sin(2 * Math.PI * (i / 2) * n / size);
            }
            assertThat(Math.hypot(data.re()[i / 2][i % 2] - re, data.im()[i / 2][i % 2] - im))
                    .isLessThan(1e-4);
        }
        fft.inverse(data, 2);
        for (int i = 0; i < 2 * size; i++) {
            assertThat(data.sample(i / 2)[i % 2] * 2.0 / size).isCloseTo(signals[i % 2][i / 2], within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"44100, 16000", "8000, 22050", "96000, 24000", "11025, 16000"})
    void resamplingKeepsATonesPhaseAndRemovesWhatWouldAlias(int from, int to) {
        float[] input = new float[from / 4];
        for (int n = 0; n < input.length; n++) {
            double tooHigh = from > to ? Math.sin(2 * Math.PI * 0.6 * to * n / from) : 0;
            input[n] = (float) (Math.sin(2 * Math.PI * 1234.0 * n / from) + tooHigh);
        }

        float[] output = Resampler.fullBand(from, to).apply(input);

        for (int n = to / 16; n < to / 8; n++) {
            assertThat((double) output[n]).isCloseTo(Math.sin(2 * Math.PI * 1234.0 * n / to), within(3e-3));
        }
    }

    @Test
    void noiseIsWhiteWithUnitVariance() {
        Noise noise = new Noise(7);
        double[] x = DoubleStream.generate(noise::next).limit(200_000).toArray();

        assertThat(Arrays.stream(x).average().orElseThrow()).isCloseTo(0, within(0.01));
        assertThat(Arrays.stream(x).map(v -> v * v).average().orElseThrow()).isCloseTo(1, within(0.01));
        assertThat(IntStream.range(1, x.length)
                        .mapToDouble(n -> x[n] * x[n - 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.01));
    }
}
