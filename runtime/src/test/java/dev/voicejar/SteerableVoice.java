package dev.voicejar;

import dev.voicejar.format.ByteTable;
import dev.voicejar.format.ControlFormat;
import dev.voicejar.format.Manifest;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.format.VoiceArchive;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.ContextFeature;
import dev.voicejar.model.DecisionTree;
import dev.voicejar.model.DeltaWindows;
import dev.voicejar.model.Forest;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.GlobalVariance;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.StreamModel;
import dev.voicejar.model.TiedGaussians;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The filmed {@link TinyVoice} with controls, spelled out as {@link ControlFormat}'s grammar says. The axes are
 * {@code f1} and {@code f2}, which rest at 500 and 1500, and {@code sum} is their sum. In the vowel, c0 rises by 0.2 for
 * each 100 of f1 above 500, and stays level below. The face's channel {@code jaw} moves by 2 for each 100 of f1.
 */
public final class SteerableVoice {
    private static final int WIDTH = DeltaWindows.COUNT * TinyVoice.FORMAT.cepstra();

    private SteerableVoice() {}

    public static VoiceArchive archive() {
        return archive(section());
    }

    public static VoiceArchive archive(byte[] section) {
        SortedMap<String, byte[]> sections =
                new TreeMap<>(TinyVoice.filmed("jaw").sections());
        sections.put(ControlFormat.SECTION, section);
        return VoiceArchive.of(Map.of(Manifest.COORDINATES, TinyVoice.NAME + ":1"), sections);
    }

    public static byte[] section() {
        SectionWriter out = new SectionWriter().putInt(3);
        out.putString("f1").putFloats(new float[] {200, 500, 900});
        out.putString("f2").putFloats(new float[] {800, 1500, 2500});
        out.putString("sum").putFloats(new float[] {1000, 2000, 3400});
        putMap(out, new float[][] {{1, 0, 0}, {0, 1, 0}, {1, 1, 0}});
        putMap(out, new float[0][]);
        putMap(out, new float[][] {{0.01f, 0, 0}});
        putMap(out, new float[][] {{0.001f, 0, 0}, {0, 0.001f, 0}});
        out.putBytes(ModelFormat.write(trees()));
        out.putInt(1).putInt(1).putInt(ContextFeature.PHONE.ordinal()).putBytes(new byte[] {2});
        out.putInts(new int[] {~0}).putInts(new int[] {~1});

        out.putInt(2).putFloats(new float[] {0.5f, 0.5f});
        for (float f1 : new float[] {400, 600}) {
            out.putFloats(new float[] {f1, 1500, 0, 0, 0, 0}).putFloats(filled(6, 100 * 100));
        }
        float[] rise = new float[WIDTH];
        rise[0] = 0.2f;
        for (float[] ofUpperComponent : List.of(rise, new float[WIDTH], rise)) {
            ByteTable.write(out, List.of(new float[WIDTH], ofUpperComponent));
        }
        return out.putFloats(new float[0]).putInt(1).putFloat(-2.4f).putFloat(3).toBytes();
    }

    private static AcousticModel trees() {
        Gaussian rest = new Gaussian(new float[] {500, 1500, 0, 0, 0, 0}, filled(6, 1), 1);
        DecisionTree root = new DecisionTree(List.of(), new int[0], new int[0]);
        Forest forest = new Forest(List.of(new TiedGaussians(root, List.of(rest))));
        AcousticModel plain = TinyVoice.model();
        return new AcousticModel(
                plain.format(),
                plain.durations(),
                new TreeMap<>(Map.of(
                        StreamKind.SPECTRUM,
                        plain.stream(StreamKind.SPECTRUM),
                        StreamKind.CONTROL,
                        new StreamModel(Collections.nCopies(AcousticModel.STATES, forest), GlobalVariance.none(2)))),
                Optional.empty());
    }

    private static void putMap(SectionWriter out, float[][] rows) {
        out.putInt(rows.length);
        Arrays.stream(rows).forEach(out::putFloats);
    }

    private static float[] filled(int length, float value) {
        float[] values = new float[length];
        Arrays.fill(values, value);
        return values;
    }
}
