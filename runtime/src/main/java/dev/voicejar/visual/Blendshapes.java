package dev.voicejar.visual;

import java.util.List;

/** ARKit's blendshapes, in the order of Live Link Face. */
final class Blendshapes {
    static final List<String> MOUTH =
            List.of(("jawForward jawRight jawLeft jawOpen mouthClose mouthFunnel mouthPucker mouthRight mouthLeft"
                            + " mouthSmileLeft mouthSmileRight mouthFrownLeft mouthFrownRight mouthDimpleLeft"
                            + " mouthDimpleRight mouthStretchLeft mouthStretchRight mouthRollLower mouthRollUpper"
                            + " mouthShrugLower mouthShrugUpper mouthPressLeft mouthPressRight mouthLowerDownLeft"
                            + " mouthLowerDownRight mouthUpperUpLeft mouthUpperUpRight tongueOut")
                    .split(" "));

    private static final String EYE = "EyeBlink# EyeLookDown# EyeLookIn# EyeLookOut# EyeLookUp# EyeSquint# EyeWide# ";
    private static final String REST =
            "BrowDownLeft BrowDownRight BrowInnerUp BrowOuterUpLeft BrowOuterUpRight CheekPuff"
                    + " CheekSquintLeft CheekSquintRight NoseSneerLeft NoseSneerRight TongueOut HeadYaw HeadPitch HeadRoll"
                    + " LeftEyeYaw LeftEyePitch LeftEyeRoll RightEyeYaw RightEyePitch RightEyeRoll";

    private Blendshapes() {}

    /** Returns the 61 channels of a Live Link Face take. */
    static List<String> liveLink() {
        StringBuilder names = new StringBuilder(EYE.replace("#", "Left") + EYE.replace("#", "Right"));
        for (String name : MOUTH.subList(0, MOUTH.size() - 1)) {
            names.append(Character.toUpperCase(name.charAt(0)))
                    .append(name.substring(1))
                    .append(' ');
        }
        return List.of((names + REST).split(" "));
    }

    /**
     * Returns the weights of {@link #MOUTH}. ARKit's lips are closed when {@code mouthClose} equals {@code jawOpen}.
     *
     * @param spread from -1, rounded, to 1
     * @param closed how far the lips are pressed together
     * @param tucked how far the lower lip is on the teeth
     * @param tongue how far the tongue is between the teeth
     */
    static float[] of(float jaw, float spread, float closed, float tucked, float tongue) {
        float free = 1 - closed;
        float wide = Math.max(0, spread);
        float round = Math.max(0, -spread);
        float bite = tucked * free;
        float[] weights = new float[MOUTH.size()];
        set(weights, "jawOpen", jaw);
        set(weights, "mouthClose", jaw * (1 - free * (1 - 0.9f * tucked)));
        set(weights, "mouthFunnel", 0.6f * round * free * (1 - tucked));
        set(weights, "mouthPucker", 0.8f * round * round);
        set(weights, "mouthSmile", 0.35f * wide);
        set(weights, "mouthStretch", 0.45f * wide);
        set(weights, "mouthRollLower", 0.25f * closed + 0.65f * bite);
        set(weights, "mouthRollUpper", 0.25f * closed);
        set(weights, "mouthPress", 0.35f * closed);
        set(weights, "mouthLowerDown", (0.5f * wide + 0.2f * jaw) * free * (1 - tucked));
        set(weights, "mouthUpperUp", (0.3f * wide + 0.15f * jaw) * free + 0.3f * bite);
        set(weights, "tongueOut", 0.3f * tongue * free);
        return weights;
    }

    /** Copies each value whose name is wanted, in any case, to where it is wanted, and says whether there was any. */
    static boolean copy(List<String> names, float[] values, List<String> wanted, float[] into) {
        boolean any = false;
        for (int from = 0; from < values.length; from++) {
            for (int to = 0; to < wanted.size(); to++) {
                String name = wanted.get(to);
                if (name.equalsIgnoreCase(names.get(from))) {
                    // A learned weight may overshoot. The rest of a take's channels are angles.
                    boolean angle = name.endsWith("Yaw") || name.endsWith("Pitch") || name.endsWith("Roll");
                    into[to] = angle ? values[from] : Math.max(0, Math.min(values[from], 1));
                    any = true;
                }
            }
        }
        return any;
    }

    /** Sets a blendshape, or both of a pair. */
    private static void set(float[] weights, String name, float weight) {
        for (int i = 0; i < weights.length; i++) {
            if (MOUTH.get(i).startsWith(name)) {
                weights[i] = weight;
            }
        }
    }
}
