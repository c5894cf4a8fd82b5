package dev.voicejar.model;

/**
 * How sound is cut into frames and described. Frame t stands for the samples from t to t + 1 frame shifts.
 *
 * @param alpha the all-pass constant of the mel-cepstra
 * @param cepstra the number of mel-cepstral coefficients, the gain c0 included
 */
public record SignalFormat(int sampleRate, int frameShiftSamples, float alpha, int cepstra) {
    public static final int MIN_SAMPLE_RATE = 8000;
    public static final int MAX_SAMPLE_RATE = 48000;

    private static final int[] BAND_STARTS_HERTZ = {0, 1000, 2000, 4000, 6000, 8000, 12000};

    public SignalFormat {
        if (sampleRate < MIN_SAMPLE_RATE
                || sampleRate > MAX_SAMPLE_RATE
                || frameShiftSamples < sampleRate / 400
                || frameShiftSamples > sampleRate / 100
                || !(alpha >= 0 && alpha < 0.7)
                || cepstra < 3
                || cepstra > 128) {
            throw new IllegalArgumentException("no signal has " + sampleRate + " Hz, a frame shift of "
                    + frameShiftSamples + ", alpha " + alpha + " and " + cepstra + " cepstra");
        }
    }

    /** Returns 5 ms frames, with the warp that follows the mel scale at this rate and an order to suit its band. */
    public static SignalFormat at(int sampleRate) {
        double widening = sampleRate / 16000.0;
        return new SignalFormat(
                sampleRate, (sampleRate + 100) / 200, (float) (0.42 + 0.122 * StrictMath.log(widening)), (int)
                        Math.round(35 * StrictMath.pow(widening, 0.4)));
    }

    public double frameSeconds() {
        return (double) frameShiftSamples / sampleRate;
    }

    /** Returns the number of frames nearest to a length of time. */
    public int frames(double seconds) {
        return (int) Math.round(seconds / frameSeconds());
    }

    /** Returns the number of aperiodicity bands. */
    public int bands() {
        int bands = 0;
        while (bands < BAND_STARTS_HERTZ.length && BAND_STARTS_HERTZ[bands] + 1000 <= sampleRate / 2) {
            bands++;
        }
        return bands;
    }

    /** Returns where a band starts; the band after the last starts at the Nyquist frequency. */
    public double bandStartHertz(int band) {
        return band < bands() ? BAND_STARTS_HERTZ[band] : sampleRate / 2.0;
    }
}
