package dev.voicejar.compiler.packaging;

import dev.voicejar.format.Manifest;
import java.time.Instant;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a voice is published as.
 *
 * @param licence the terms on which the voice may be used, or empty
 * @param consent the speaker's statement that it may be made, or empty
 * @param timestamp the time of every entry in the jar
 */
public record Release(
        String groupId, String artifactId, String version, String licence, String consent, Instant timestamp) {
    /** Returns {@code groupId:artifactId}, the name that a program loads the voice by. */
    public String name() {
        return groupId + ":" + artifactId;
    }

    /** Returns its entries in the voice's manifest. */
    public SortedMap<String, String> describe() {
        return new TreeMap<>(
                Map.of(Manifest.COORDINATES, name() + ":" + version, "licence", licence, "consent", consent));
    }
}
