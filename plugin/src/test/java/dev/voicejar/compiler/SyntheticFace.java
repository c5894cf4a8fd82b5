package dev.voicejar.compiler;

import dev.voicejar.model.GlobalVariance;
import dev.voicejar.model.Phone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Films a {@link SyntheticSpeaker}: eight markers in millimetres, at 100 Hz, on a head that turns and sways. The lips
 * are 14 apart in vowels and 7 in most consonants, and meet for an instant, at no fixed place, in each bilabial.
 */
public final class SyntheticFace {
    public static final List<String> STABLE = List.of("brow", "leftEar", "rightEar");
    public static final int HERTZ = 100;

    private static final List<String> MARKERS =
            List.of("brow", "leftEar", "rightEar", "upperLip", "lowerLip", "leftCorner", "rightCorner", "jaw");

    /** The height of the lips when they are shut. */
    public static final double SHUT = 10;

    private SyntheticFace() {}

    /** Writes {@code motion/take-N.csv} for each take. */
    public static void film(Path corpus, List<SyntheticSpeaker.Take> takes) throws IOException {
        Path folder = Files.createDirectories(corpus.resolve("motion"));
        for (int i = 0; i < takes.size(); i++) {
            Files.writeString(folder.resolve("take-" + i + ".csv"), csv(takes.get(i), 0));
        }
    }

    /** Returns a take's file, with its motion so many seconds late. */
    public static String csv(SyntheticSpeaker.Take take, double lagSeconds) {
        Random random = new Random(take.phoneStarts()[take.script().size()]);
        double[][] mouth = mouth(take, random);
        StringBuilder text = new StringBuilder("time");
        MARKERS.forEach(marker -> text.append(",%1$s_x,%1$s_y,%1$s_z".replace("%1$s", marker)));
        double phase = random.nextDouble(6);
        for (int row = 0; 2 * row < mouth[0].length; row++) {
            int t = Math.max(0, Math.min(2 * row - (int) Math.round(200 * lagSeconds), mouth[0].length - 1));
            double open = mouth[0][t];
            double round = mouth[1][t];
            double[][] points = {
                {0, 80, 80},
                {70, 40, -10},
                {-70, 40, -10},
                {0, 0, 90 + round},
                {0, -SHUT - open, 90 + round},
                {25 - round, -5, 80 + round},
                {round - 25, -5, 80 + round},
                {0, -45 - mouth[2][t], 80}
            };
            double turn = 0.3 * Math.sin(phase + row / 50.0);
            text.append('\n').append(row / (double) HERTZ);
            for (double[] point : points) {
                double[] moved = {
                    Math.cos(turn) * point[0] + Math.sin(turn) * point[2] + 20 * turn,
                    point[1] + 30 * turn,
                    Math.cos(turn) * point[2] - Math.sin(turn) * point[0]
                };
                Arrays.stream(moved)
                        .forEach(x -> text.append(',').append(Math.round(100 * x + random.nextGaussian(0, 5)) / 100.0));
            }
        }
        return text.append('\n').toString();
    }

    /** Returns the opening, the rounding and the jaw's drop at each frame of the sound. */
    private static double[][] mouth(SyntheticSpeaker.Take take, Random random) {
        int[] starts = take.phoneStarts();
        int frames = starts[take.script().size()];
        float[][] targets = new float[3][frames];
        List<Integer> closures = new ArrayList<>();
        for (int i = 0; i < take.script().size(); i++) {
            Phone phone = SyntheticSpeaker.ENGLISH.phones().get(take.script().phone(i));
            Arrays.fill(targets[0], starts[i], starts[i + 1], phone.is("vowel") ? 14 : phone.is("silence") ? 2 : 7);
            Arrays.fill(targets[1], starts[i], starts[i + 1], phone.is("rounded") || phone.is("postalveolar") ? 5 : 0);
            Arrays.fill(targets[2], starts[i], starts[i + 1], phone.is("low") ? 12 : phone.is("vowel") ? 6 : 0);
            if (phone.is("bilabial")) {
                closures.add(random.nextInt(starts[i] + 1, starts[i + 1] - 1));
            }
        }
        double[][] mouth = new double[3][frames];
        for (int k = 0; k < 3; k++) {
            float[] own = targets[k];
            GlobalVariance.smooth(own, own, 0.7f);
            Arrays.setAll(mouth[k], t -> own[t]);
        }
        for (int closure : closures) {
            Arrays.setAll(mouth[0], t -> mouth[0][t] * (1 - Math.exp(-(t - closure) * (t - closure) / 40.0)));
        }
        return mouth;
    }
}
