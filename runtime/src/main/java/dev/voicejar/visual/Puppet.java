package dev.voicejar.visual;

import dev.voicejar.dsp.Lanes;

/**
 * A plain face that the blendshapes move, as the customary 68 landmarks. It is two units wide, y runs down, z runs
 * forward, and every point moves in proportion to each weight.
 */
final class Puppet {
    static final int POINTS = 68;
    /** Twelve points run round the outside of the lips, and eight round the inside, from the viewer's left and over. */
    static final int FIRST_LIP = 48;

    /** In hundredths, x and y of the jaw, brows, nose and eyes, for the half on the viewer's left, to the middle. */
    private static final int[] HALF = {
        -92, -20, -91, 5, -87, 30, -81, 54, -71, 75, -57, 92, -40, 105, -21, 114, 0, 117, -73, -47, -61, -56, -46, -58,
        -31, -56, -17, -51, 0, -28, 0, -13, 0, 2, 0, 17, -17, 27, -9, 30, 0, 32, -59, -27, -49, -34, -36, -34, -25, -26,
        -36, -21, -49, -21
    };
    /** Which of those each landmark before the lips is; ~n mirrors n. */
    private static final int[] LANDMARKS = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, ~7, ~6, ~5, ~4, ~3, ~2, ~1, ~0, 9, 10, 11, 12, 13, ~13, ~12, ~11, ~10, ~9, 14, 15,
        16, 17, 18, 19, 20, ~19, ~18, 21, 22, 23, 24, 25, 26, ~24, ~23, ~22, ~21, ~26, ~25
    };
    /** In hundredths of the mouth's half width, how far across each point of the lips is. */
    private static final int[] ACROSS = {
        -100, -65, -28, 0, 28, 65, 100, 68, 32, 0, -32, -68, -90, -42, 0, 42, 90, 42, 0, -42
    };
    /**
     * In hundredths, what each blendshape does, or a pair together: it moves the mouth sideways, widens it, lowers its
     * upper lip, lower lip and corners, lowers the chin, brings the lips forward, and thins the upper and lower lip.
     */
    private static final String[] EFFECTS = """
            jawForward 0 0 0 0 0 0 10 0 0
            jawRight -10 0 0 0 0 0 0 0 0
            jawLeft 10 0 0 0 0 0 0 0 0
            jawOpen 0 -2 0 42 14 34 0 0 0
            mouthClose 0 0 10 -32 -4 0 0 0 0
            mouthFunnel 0 -9 -6 6 0 0 12 -4 -4
            mouthPucker 0 -15 0 0 0 0 15 -3 -3
            mouthRight -15 0 0 0 0 0 0 0 0
            mouthLeft 15 0 0 0 0 0 0 0 0
            mouthSmile 0 12 0 0 -10 0 0 2 2
            mouthFrown 0 0 0 0 8 0 0 0 0
            mouthDimple 0 5 0 0 0 0 0 0 0
            mouthStretch 0 12 0 0 3 0 0 1 1
            mouthRollLower 0 0 0 0 0 0 0 0 9
            mouthRollUpper 0 0 0 0 0 0 0 7 0
            mouthShrug 0 0 -3 -3 0 -2 3 0 0
            mouthPress 0 2 0 0 0 0 0 3 3
            mouthLowerDown 0 0 0 14 0 0 0 0 0
            mouthUpperUp 0 0 -12 0 0 0 0 0 0
            """.split("\n");

    /** For each blendshape, how far it moves x, y and z of each point. */
    static final float[][] MOVES = new float[Blendshapes.MOUTH.size()][3 * POINTS];

    private static final float[] REST = new float[3 * POINTS];

    static {
        for (int p = 0; p < FIRST_LIP; p++) {
            int source = LANDMARKS[p] < 0 ? ~LANDMARKS[p] : LANDMARKS[p];
            REST[3 * p] = HALF[2 * source] / (LANDMARKS[p] < 0 ? -100f : 100f);
            REST[3 * p + 1] = HALF[2 * source + 1] / 100f;
        }
        move(REST, "rest 0 36 62 62 62 0 0 -10 -12".split(" "), 0);
        for (int shape = 0; shape < MOVES.length; shape++) {
            String name = Blendshapes.MOUTH.get(shape);
            for (String effect : EFFECTS) {
                String[] fields = effect.split(" ");
                if (name.startsWith(fields[0])) {
                    String rest = name.substring(fields[0].length());
                    move(MOVES[shape], fields, rest.equals("Left") ? 1 : rest.equals("Right") ? -1 : 0);
                }
            }
        }
    }

    private Puppet() {}

    /** Returns x, y and z of each point. */
    static float[] pose(float[] weights) {
        float[] points = REST.clone();
        for (int shape = 0; shape < weights.length; shape++) {
            Lanes.addScaled(points, weights[shape], MOVES[shape], points.length);
        }
        return points;
    }

    /** Adds an effect to the whole face or, if {@code side} is not 0, mostly to that side. */
    private static void move(float[] points, String[] effect, int side) {
        float[] by = new float[effect.length];
        for (int i = 1; i < by.length; i++) {
            by[i] = Integer.parseInt(effect[i]) / 100f;
        }
        for (int p = 0; p <= 16; p++) {
            points[3 * p + 1] += by[6] * p * (16 - p) / 64;
        }
        for (int k = 0; k < ACROSS.length; k++) {
            float across = ACROSS[k] / 100f;
            float share = side == 0 ? 1 : (1 + side * across) / 2;
            float bulge = Math.abs(across) > 0.8f ? 0 : 1 - across * across * across * across;
            boolean upper = k < 6 || (k >= 12 && k < 16);
            float thickness = k >= 12 ? 0 : upper ? by[8] * (k == 3 ? 0.8f : 1) : -by[9];
            int at = 3 * (FIRST_LIP + k);
            points[at] += share * (by[1] + by[2] * across);
            points[at + 1] += share * (bulge * (by[upper ? 3 : 4] + thickness) + (1 - bulge) * by[5]);
            points[at + 2] += share * by[7];
        }
    }
}
