package dev.voicejar.vocoder;

/** Runs a {@link SampleFilter} over a signal in place, moving its coefficients a little with every sample. */
public final class FilterSweep {
    private final SampleFilter filter;
    private final float[] samples;
    private final int shift;
    private final int lastFrame;
    private final double[] coefficients;
    private double[] from;
    private double[] to;
    private int done;

    public FilterSweep(SampleFilter filter, float[] samples, int frameShiftSamples) {
        this.filter = filter;
        this.samples = samples;
        shift = frameShiftSamples;
        lastFrame = samples.length / shift - 1;
        from = filter.coefficients(0);
        to = from;
        coefficients = from.clone();
    }

    /** Filters the samples before {@code end} that are not yet filtered. */
    public void runTo(int end) {
        for (; done < end; done++) {
            int sinceMiddle = (done + shift / 2) % shift;
            if (sinceMiddle == 0) {
                from = to;
                to = filter.coefficients(Math.min((done + shift / 2) / shift, lastFrame));
            }
            double blend = (double) sinceMiddle / shift;
            for (int m = 0; m < coefficients.length; m++) {
                coefficients[m] = from[m] + blend * (to[m] - from[m]);
            }
            samples[done] = (float) filter.filter(done, samples[done], coefficients);
        }
    }
}
