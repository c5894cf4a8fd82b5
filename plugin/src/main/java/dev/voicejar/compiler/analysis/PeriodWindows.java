package dev.voicejar.compiler.analysis;

import dev.voicejar.dsp.RealFft;
import dev.voicejar.dsp.Spectra;
import java.util.Arrays;

/**
 * Spectra through Hann windows three pitch periods long. Through such a window the power of a periodic signal does not
 * depend on where in the period the window falls.
 */
final class PeriodWindows {
    private static final int PERIODS = 3;
    private static final int TABLE_SIZE = 4096;

    /** Periods are held to this, so that three of them fit the transform. */
    private static final double LONGEST_PERIOD_SECONDS = 1 / 62.5;

    private final RealFft fft;
    private final double longestPeriod;
    private final float[] hann = new float[TABLE_SIZE + 1];

    PeriodWindows(int sampleRate) {
        longestPeriod = LONGEST_PERIOD_SECONDS * sampleRate;
        fft = new RealFft(RealFft.sizeFor(PERIODS * longestPeriod));
        for (int i = 0; i <= TABLE_SIZE; i++) {
            hann[i] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / TABLE_SIZE));
        }
    }

    int fftSize() {
        return fft.size();
    }

    /**
     * Fills a spectrum per lane, scaled so that white noise of unit variance has unit power in every bin.
     *
     * @param centres in samples
     * @param periods in samples
     */
    void transform(float[] samples, int[] centres, double[] periods, Spectra out, int lanes) {
        for (int n = 0; n < fft.size(); n++) {
            Arrays.fill(out.sample(n), 0);
        }
        for (int lane = 0; lane < lanes; lane++) {
            int length = (int) (PERIODS * Math.min(periods[lane], longestPeriod));
            int start = centres[lane] - length / 2;
            float scale = (float) Math.sqrt(8.0 / (3 * length));
            int step = (TABLE_SIZE << 16) / length;
            for (int n = Math.max(0, -start); n < Math.min(length, samples.length - start); n++) {
                out.sample(n)[lane] = scale * hann[(n * step + step / 2) >> 16] * samples[start + n];
            }
        }
        fft.forward(out, lanes);
    }
}
