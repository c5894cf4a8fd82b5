package dev.voicejar.compiler.glottal;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.model.Track;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Speech parted by inverse filtering.
 *
 * @param tract its line spectral frequencies
 * @param samples the derivative of the glottal flow, a whole number of frames long
 */
public record GlottalSource(Track tract, float[] samples) {
    /** Turns a source over, in place, if the microphone did: a closure is a slow fall and a sudden rise. */
    static float[] upright(float[] samples) {
        double skew = 0;
        for (int n = 1; n < samples.length; n++) {
            double rise = samples[n] - samples[n - 1];
            skew += rise * rise * rise;
        }
        Lanes.affine(samples, skew < 0 ? -1 : 1, samples, 0, samples.length);
        return samples;
    }

    public GlottalSource slice(int fromFrame, int toFrame) {
        int shift = samples.length / tract.frames();
        return new GlottalSource(
                tract.slice(fromFrame, toFrame), Arrays.copyOfRange(samples, fromFrame * shift, toFrame * shift));
    }

    public byte[] toBytes() {
        SectionWriter out = new SectionWriter().putInt(tract.width());
        Arrays.stream(tract.values()).forEach(out::putFloats);
        return out.putFloats(samples).toBytes();
    }

    public static GlottalSource fromBytes(byte[] bytes) {
        SectionReader in = new SectionReader(bytes);
        return new GlottalSource(
                Track.dense(Stream.generate(in::getFloats).limit(in.getInt()).toArray(float[][]::new)), in.getFloats());
    }
}
