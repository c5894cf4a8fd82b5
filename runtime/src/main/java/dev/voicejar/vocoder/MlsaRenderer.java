package dev.voicejar.vocoder;

import dev.voicejar.model.Acoustics;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.StreamKind;

/** Mixed excitation through the {@link MlsaFilter}, whose coefficients move from frame to frame with every sample. */
final class MlsaRenderer implements Renderer {
    private static final int FRAMES_PER_STEP = 60;

    private final SignalFormat format;
    private final SpectralRenderer source;
    private final double[] from;
    private final double[] to;
    private final double[] coefficients;

    private MlsaFilter filter;
    private float[][] spectrum = new float[0][];
    private float[] samples = new float[0];
    private int excited;
    private int filtered;

    MlsaRenderer(Vocoders tables) {
        format = tables.format;
        source = new SpectralRenderer(tables, false);
        filter = new MlsaFilter(format.alpha(), format.cepstra());
        from = new double[format.cepstra()];
        to = new double[format.cepstra()];
        coefficients = new double[format.cepstra()];
    }

    @Override
    public float[] start(Acoustics acoustics) {
        filter = new MlsaFilter(format.alpha(), format.cepstra());
        spectrum = acoustics.get(StreamKind.SPECTRUM).values();
        samples = source.start(acoustics);
        excited = 0;
        filtered = 0;
        load(0, to);
        return samples;
    }

    @Override
    public int advance() {
        int shift = format.frameShiftSamples();
        int end = Math.min(filtered + FRAMES_PER_STEP * shift, samples.length);
        while (excited < end) {
            excited = source.advance();
        }
        for (; filtered < end; filtered++) {
            int sinceMiddle = (filtered + shift / 2) % shift;
            if (sinceMiddle == 0 || filtered == 0) {
                System.arraycopy(to, 0, from, 0, to.length);
                load((filtered + shift / 2) / shift, to);
            }
            double blend = (double) sinceMiddle / shift;
            for (int m = 0; m < coefficients.length; m++) {
                coefficients[m] = from[m] + blend * (to[m] - from[m]);
            }
            samples[filtered] = (float) filter.filter(samples[filtered], coefficients);
        }
        return filtered;
    }

    private void load(int frame, double[] target) {
        for (int m = 0; m < target.length; m++) {
            target[m] = spectrum[m][Math.min(frame, spectrum[m].length - 1)];
        }
        filter.toCoefficients(target);
    }
}
