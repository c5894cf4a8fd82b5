package dev.voicejar.speech;

import java.util.ArrayList;
import java.util.List;

/** Writes visemes as Rhubarb Lip Sync's mouth cues, which are timed in hundredths of a second. */
final class MouthCues {
    /** Rhubarb's drawing for each {@link Viseme.Shape}. */
    private static final String DRAWINGS = "XAGBBBBBBEDCBEF";

    private MouthCues() {}

    static String json(List<Viseme> visemes, String soundFile) {
        List<String> cues = new ArrayList<>();
        long start = visemes.isEmpty() ? 0 : hundredths(visemes.get(0).startSeconds());
        long end = start;
        char held = 0;
        for (Viseme viseme : visemes) {
            char drawing = DRAWINGS.charAt(viseme.shape().ordinal());
            if (hundredths(viseme.endSeconds()) > end) {
                if (drawing == held) {
                    cues.remove(cues.size() - 1);
                } else {
                    start = end;
                }
                held = drawing;
                end = hundredths(viseme.endSeconds());
                cues.add("\n    {\"start\": " + Decimals.of(start / 100.0) + ", \"end\": " + Decimals.of(end / 100.0)
                        + ", \"value\": \"" + drawing + "\"}");
            }
        }
        return "{\n  \"metadata\": {\"soundFile\": " + Timings.quote(soundFile) + ", \"duration\": "
                + Decimals.of(end / 100.0) + "},\n  \"mouthCues\": [" + String.join(",", cues) + "\n  ]\n}\n";
    }

    private static long hundredths(double seconds) {
        return (long) (seconds * 100 + 1e-6);
    }
}
