package dev.voicejar.compiler;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The settings that choose how the acoustic model is made. */
public record ModelSettings(boolean refineLabels) {
    public static final ModelSettings STANDARD = new ModelSettings(false);

    /** Returns them by the names that users know them by. */
    SortedMap<String, String> describe() {
        return new TreeMap<>(Map.of("refineLabels", Boolean.toString(refineLabels)));
    }
}
