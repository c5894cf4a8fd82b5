package dev.voicejar.format;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.speech.VoiceException;
import dev.voicejar.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A voice's manifest and the bytes of its sections, checked against each other. In a jar they are the entries of
 * {@code META-INF/voices/GROUP/ARTIFACT/}.
 *
 * @param origin where the voice is from, for messages
 */
public record VoiceArchive(String origin, Manifest manifest, SortedMap<String, byte[]> sections) {
    public static final String ROOT = "META-INF/voices/";
    public static final String MANIFEST = "voice.manifest";
    public static final String LANGUAGE = "language.bin";
    public static final String MODEL = "model.bin";

    /** The value of {@link Manifest#REQUIRES} for a voice that trees and a vocoder can speak with. */
    public static final String PARAMETRIC = "parametric";

    private static final int MAX_MANIFEST_BYTES = 1 << 20;
    private static final int MAX_SECTION_BYTES = 1 << 30;
    private static final String CURE = ". Download or build the voice again.";

    /** Opens the entries of one voice by name. */
    interface Entries {
        @Nullable
        InputStream open(String name) throws IOException;
    }

    /** Returns the folder of a voice's entries. */
    public static String folder(String groupId, String artifactId) {
        return ROOT + groupId + "/" + artifactId + "/";
    }

    /** Describes sections: adds the format version and each section's size and digest to the given entries. */
    public static VoiceArchive of(Map<String, String> description, SortedMap<String, byte[]> sections) {
        SortedMap<String, String> entries = new TreeMap<>(description);
        entries.put(Manifest.FORMAT, Integer.toString(Manifest.FORMAT_VERSION));
        entries.put(Manifest.REQUIRES, PARAMETRIC);
        for (Map.Entry<String, byte[]> section : sections.entrySet()) {
            byte[] bytes = section.getValue();
            entries.put(
                    Manifest.SECTION_PREFIX + section.getKey(),
                    bytes.length + " " + Sha256.of(bytes) + " " + Manifest.crc(bytes));
        }
        Manifest manifest = new Manifest(entries);
        return new VoiceArchive(manifest.get(Manifest.COORDINATES), manifest, sections);
    }

    static VoiceArchive read(String origin, Entries entries) {
        try {
            byte[] text = readEntry(origin, entries, MANIFEST, MAX_MANIFEST_BYTES);
            Manifest manifest = Manifest.parse(text);
            checkReadable(origin, manifest, text);
            SortedMap<String, byte[]> sections = new TreeMap<>();
            for (Map.Entry<String, String> entry : manifest.entries().entrySet()) {
                if (entry.getKey().startsWith(Manifest.SECTION_PREFIX)) {
                    String name = entry.getKey().substring(Manifest.SECTION_PREFIX.length());
                    sections.put(name, readSection(origin, entries, name, entry.getValue()));
                }
            }
            return new VoiceArchive(origin, manifest, sections);
        } catch (IOException e) {
            throw corrupt(origin, "it cannot be read (" + e.getMessage() + ")");
        }
    }

    /** Checks each section's SHA-256 too. Reading checks only its CRC, which is enough to catch damage. */
    public void checkDigests() {
        for (Map.Entry<String, byte[]> section : sections.entrySet()) {
            String actual = Sha256.of(section.getValue());
            if (!manifest.get(Manifest.SECTION_PREFIX + section.getKey()).contains(actual)) {
                throw corrupt(
                        origin, section.getKey() + " has the SHA-256 " + actual + ", which is not its manifest's");
            }
        }
    }

    public Language language() {
        try {
            return LanguageFormat.read(section(LANGUAGE));
        } catch (IllegalArgumentException e) {
            throw corrupt(origin, LANGUAGE + " is malformed: " + e.getMessage());
        }
    }

    public AcousticModel model() {
        try {
            return ModelFormat.read(section(MODEL));
        } catch (IllegalArgumentException e) {
            throw corrupt(origin, MODEL + " is malformed: " + e.getMessage());
        }
    }

    static VoiceException corrupt(String origin, String cause) {
        return new VoiceException(VoiceException.Reason.CORRUPT, origin + ": the voice is damaged: " + cause + CURE);
    }

    private byte[] section(String name) {
        byte[] bytes = sections.get(name);
        if (bytes == null) {
            throw corrupt(origin, "its manifest does not list " + name);
        }
        return bytes;
    }

    private static void checkReadable(String origin, Manifest manifest, byte[] text) {
        int version = number(manifest.get(Manifest.FORMAT));
        if (version > Manifest.FORMAT_VERSION) {
            throw new VoiceException(
                    VoiceException.Reason.TOO_NEW,
                    origin + ": the voice is in format " + version + ", and this runtime reads up to format "
                            + Manifest.FORMAT_VERSION + ". Use a newer voice-runtime.");
        }
        if (version < 1 || !Arrays.equals(text, manifest.toBytes())) {
            throw corrupt(origin, MANIFEST + " does not match its checksum");
        }
        for (String feature : manifest.get(Manifest.REQUIRES).split(",")) {
            if (!feature.equals(PARAMETRIC)) {
                throw new VoiceException(
                        VoiceException.Reason.MISSING_FEATURE,
                        origin + ": the voice needs the feature \"" + feature
                                + "\", which this runtime lacks. Use the voice-runtime that the voice's POM names.");
            }
        }
    }

    private static byte[] readSection(String origin, Entries entries, String name, String expected) throws IOException {
        int size = number(expected.split(" ")[0]);
        byte[] bytes = readEntry(origin, entries, name, Math.max(0, Math.min(size, MAX_SECTION_BYTES)) + 1);
        String wanted = size + " " + expected.substring(expected.lastIndexOf(' ') + 1);
        String actual = bytes.length + " " + Manifest.crc(bytes);
        if (!actual.equals(wanted)) {
            throw corrupt(origin, name + " should have the size and CRC-32 " + wanted + ", but has " + actual);
        }
        return bytes;
    }

    /** Memory grows with the bytes that are really there, not with the limit. */
    private static byte[] readEntry(String origin, Entries entries, String name, int limit) throws IOException {
        try (InputStream in = entries.open(name)) {
            if (in == null) {
                throw corrupt(origin, name + " is missing");
            }
            return in.readNBytes(limit);
        }
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
