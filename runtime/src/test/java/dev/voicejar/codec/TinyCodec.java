package dev.voicejar.codec;

import dev.voicejar.TinyVoice;
import dev.voicejar.format.VoiceArchive;
import dev.voicejar.format.VoiceFinder;
import dev.voicejar.speech.Speech;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * The fixtures of format 1, which are never written again: a {@link TinyVoice} with made-up codec tables, whose
 * recogniser tells pau, aa and t apart by level and tilt, and that voice saying "tat a tat", coded.
 */
public final class TinyCodec {
    public static final Path JAR = fixture("format-1.jar");
    public static final Path CODED = fixture("format-1.vjc");

    private TinyCodec() {}

    static VoiceArchive archive() {
        return VoiceFinder.inJar(JAR, null);
    }

    static byte[] coded() throws IOException {
        return Files.readAllBytes(CODED);
    }

    static float[] samples(Speech speech) {
        short[] pcm = speech.samples();
        float[] samples = new float[pcm.length];
        IntStream.range(0, pcm.length).forEach(n -> samples[n] = pcm[n] / 32768f);
        return samples;
    }

    private static Path fixture(String name) {
        try {
            return Path.of(TinyCodec.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
