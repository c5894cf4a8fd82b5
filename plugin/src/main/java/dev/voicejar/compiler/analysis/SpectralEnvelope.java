package dev.voicejar.compiler.analysis;

import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Spectra;

/**
 * Averages a power spectrum over most of a harmonic spacing around each frequency. That removes the harmonics and keeps
 * their power, so the envelope says nothing of the pitch at which it was measured.
 */
final class SpectralEnvelope {
    /** About the rounding noise of 16-bit samples; it stands in for digital silence. */
    private static final double POWER_FLOOR = 1e-10;

    /** With the window's own main lobe, this share of the harmonic spacing is enough to hide the harmonics. */
    private static final double SMOOTHING = 0.6;

    private final int bins;
    private final double[] power;
    private final double[] powerBelow;

    SpectralEnvelope(int fftSize) {
        bins = fftSize / 2;
        power = new double[bins + 1];
        powerBelow = new double[bins + 2];
    }

    /** Writes the logarithm of the envelope's amplitude at every second bin. */
    void estimate(Spectra spectra, double[] periods, float[][] logAmplitude, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            double spacing = 2 * bins / periods[lane];
            for (int k = 0; k <= bins; k++) {
                float re = spectra.re()[k][lane];
                float im = spectra.im()[k][lane];
                power[k] = re * re + im * im;
            }
            for (int k = 0; k <= bins; k++) {
                powerBelow[k + 1] = powerBelow[k] + power[k];
            }
            for (int k = 0; k <= bins; k += 2) {
                double from = Math.max(0, k + 0.5 - SMOOTHING * spacing / 2);
                double to = Math.min(bins + 1, k + 0.5 + SMOOTHING * spacing / 2);
                double mean = Math.abs(integral(to) - integral(from)) / (to - from);
                logAmplitude[k / 2][lane] = (float) (0.5 * ExactMath.log(mean + POWER_FLOOR));
            }
        }
    }

    private double integral(double position) {
        int bin = Math.min((int) position, bins);
        return powerBelow[bin] + (position - bin) * power[bin];
    }
}
