package dev.voicejar.vocoder;

/** A filter for one stretch of speech, whose coefficients may be interpolated from one frame to the next. */
public interface SampleFilter {
    /** Returns the coefficients at a frame. */
    double[] coefficients(int frame);

    /** Returns the output at a sample, which is the one after that of the last call. */
    double filter(int sample, double input, double[] coefficients);
}
