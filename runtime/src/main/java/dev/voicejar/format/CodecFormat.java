package dev.voicejar.format;

import dev.voicejar.codec.CodecTables;
import dev.voicejar.codec.PhoneticCodec;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.recognition.Recogniser;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The optional section that holds a voice's {@link CodecTables}, in the primitives of {@link SectionWriter}. An instance
 * reads it once, when first asked.
 *
 * <pre>
 * section  = recogniser:bytes model:bytes count:int odds* count:int codebook* count:int layer*
 * odds     = count:int bytes*            for one kind of number, its rows
 * codebook = count:int shorts*           each entry, in ENTRY_STEPs
 * layer    = ints                        each phone's codebook
 * </pre>
 */
public final class CodecFormat implements Supplier<CodecTables> {
    public static final String SECTION = "codec.bin";

    public static final float ENTRY_STEP = 0x1p-12f;

    private final String origin;
    private final byte[] section;
    private final int phones;
    private @Nullable CodecTables tables;

    private CodecFormat(String origin, byte[] section, int phones) {
        this.origin = origin;
        this.section = section;
        this.phones = phones;
    }

    /** Returns a voice's codec, if it has one. */
    public static @Nullable PhoneticCodec of(VoiceArchive archive, PhoneSet phones) {
        byte[] section = archive.sections().get(SECTION);
        return section == null
                ? null
                : new PhoneticCodec(
                        new CodecFormat(archive.origin(), section, phones.size()),
                        section,
                        phones,
                        archive.manifest().get(Manifest.COORDINATES));
    }

    @Override
    public synchronized CodecTables get() {
        try {
            if (tables == null) {
                tables = read(new SectionReader(section));
            }
            return tables;
        } catch (IllegalArgumentException e) {
            throw VoiceArchive.corrupt(origin, SECTION + " is malformed: " + e.getMessage());
        }
    }

    private CodecTables read(SectionReader in) {
        Recogniser recogniser = RecogniserFormat.read(in.getBytes());
        AcousticModel.expect("phones", phones, recogniser.logPriors().length);
        AcousticModel model = ModelFormat.read(in.getBytes());
        byte[][][] odds = new byte[in.getCount(Integer.BYTES)][][];
        for (int kind = 0; kind < odds.length; kind++) {
            odds[kind] = new byte[in.getCount(Integer.BYTES)][];
            for (int row = 0; row < odds[kind].length; row++) {
                odds[kind][row] = in.getBytes();
            }
        }
        float[][][] codebooks = new float[in.getCount(Integer.BYTES)][][];
        for (int number = 0; number < codebooks.length; number++) {
            int width = model.format().cepstra();
            codebooks[number] = new float[in.getCount(Short.BYTES * width)][width];
            for (float[] entry : codebooks[number]) {
                short[] steps = in.getShorts();
                AcousticModel.expect("cepstra", width, steps.length);
                for (int m = 0; m < width; m++) {
                    entry[m] = ENTRY_STEP * steps[m];
                }
            }
        }
        int[][] layers = new int[in.getCount(Integer.BYTES)][];
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer] = in.getInts();
        }
        in.end();
        return new CodecTables(recogniser, model, odds, codebooks, layers);
    }
}
