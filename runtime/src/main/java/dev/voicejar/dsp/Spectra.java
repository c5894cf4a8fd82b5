package dev.voicejar.dsp;

/** The spectra of many real signals, as {@code [bin][lane]} with bins 0 to N/2 of an N-point transform. */
public record Spectra(float[][] re, float[][] im) {
    public static Spectra of(int fftSize, int lanes) {
        return new Spectra(new float[fftSize / 2 + 1][lanes], new float[fftSize / 2 + 1][lanes]);
    }

    /**
     * Returns the row that holds time step {@code n} before {@link RealFft#forward} and after {@link RealFft#inverse}.
     */
    public float[] sample(int n) {
        return (n & 1) == 0 ? re[n >> 1] : im[n >> 1];
    }
}
