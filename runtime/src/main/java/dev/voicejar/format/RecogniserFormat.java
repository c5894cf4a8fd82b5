package dev.voicejar.format;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.recognition.FrameClassifier;
import dev.voicejar.recognition.Recogniser;
import org.jspecify.annotations.Nullable;

/**
 * The optional section that holds a voice's {@link Recogniser}, in the primitives of {@link SectionWriter}.
 *
 * <pre>
 * section = topHertz:float logPriors:floats logBigrams:matrix network          see NetworkFormat
 * matrix  = rows:int shorts{rows}        the upper half of each float's bits
 * </pre>
 */
public final class RecogniserFormat {
    public static final String SECTION = "recogniser.bin";

    private RecogniserFormat() {}

    public static byte[] write(Recogniser recogniser) {
        SectionWriter out = new SectionWriter().putFloat(recogniser.topHertz()).putFloats(recogniser.logPriors());
        put(out, recogniser.logBigrams());
        NetworkFormat.write(out, recogniser.classifier().network());
        return out.toBytes();
    }

    /** Reads a section, or raises {@link IllegalArgumentException} if it is damaged. */
    public static Recogniser read(byte[] bytes) {
        SectionReader in = new SectionReader(bytes);
        float topHertz = in.getFloat();
        float[] logPriors = in.getFloats();
        float[][] logBigrams = get(in);
        FrameClassifier classifier = new FrameClassifier(NetworkFormat.read(in));
        in.end();
        return new Recogniser(topHertz, classifier, logPriors, logBigrams);
    }

    /** Returns a voice's recogniser, if it has one. */
    public static @Nullable Recogniser of(VoiceArchive archive, PhoneSet phones) {
        byte[] bytes = archive.sections().get(SECTION);
        try {
            Recogniser recogniser = bytes == null ? null : read(bytes);
            if (recogniser != null && recogniser.logPriors().length != phones.size()) {
                throw new IllegalArgumentException("it is for another phone set");
            }
            return recogniser;
        } catch (IllegalArgumentException e) {
            throw VoiceArchive.corrupt(archive.origin(), SECTION + " is malformed: " + e.getMessage());
        }
    }

    private static void put(SectionWriter out, float[][] matrix) {
        out.putInt(matrix.length);
        for (float[] row : matrix) {
            short[] halves = new short[row.length];
            for (int i = 0; i < row.length; i++) {
                halves[i] = (short) ((Float.floatToIntBits(row[i]) + 0x8000) >>> 16);
            }
            out.putShorts(halves);
        }
    }

    private static float[][] get(SectionReader in) {
        float[][] matrix = new float[in.getCount(Integer.BYTES)][];
        for (int r = 0; r < matrix.length; r++) {
            short[] halves = in.getShorts();
            matrix[r] = new float[halves.length];
            for (int i = 0; i < halves.length; i++) {
                matrix[r][i] = Float.intBitsToFloat(halves[i] << 16);
            }
        }
        return matrix;
    }
}
