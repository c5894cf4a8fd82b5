package dev.voicejar.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.TinyVoice;
import dev.voicejar.Voice;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.ContextFeature;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.StreamKind;
import dev.voicejar.speech.VoiceException;
import dev.voicejar.speech.VoiceException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoiceFormatTest {
    @TempDir
    Path folder;

    @Test
    void aModelReadsBackWithinItsQuantisation() {
        AcousticModel model = TinyVoice.model();

        AcousticModel read = ModelFormat.read(ModelFormat.write(model));

        byte[] context = new byte[ContextFeature.COUNT];
        for (; context[0] < 5; context[0]++) {
            for (StreamKind kind : StreamKind.BASIC) {
                Gaussian expected = model.stream(kind).states().get(2).of(context);
                Gaussian actual = read.stream(kind).states().get(2).of(context);
                assertThat(actual.mean()).containsExactly(expected.mean(), within(0.012f));
                assertThat(actual.variance()).containsExactly(expected.variance(), within(0.012f));
                assertThat(actual.presence()).isCloseTo(expected.presence(), within(0.002f));
            }
        }
    }

    @Test
    void corruptTooNewAndMissingFeatureAreToldApart() throws IOException {
        Map<String, byte[]> damaged = TinyVoice.entries(TinyVoice.archive());
        damaged.get(TinyVoice.FOLDER + VoiceArchive.MODEL)[40] ^= 1;

        assertRefused(damaged, Reason.CORRUPT, "model.bin should have the size and CRC-32");
        assertRefused(withManifestEntry(Manifest.FORMAT, "99"), Reason.TOO_NEW, "format 99");
        assertRefused(withManifestEntry(Manifest.REQUIRES, "parametric,song"), Reason.MISSING_FEATURE, "\"song\"");
        assertRefused(Map.of("README", new byte[1]), Reason.NOT_FOUND, "holds no voice");
    }

    @Test
    void aWrongDigestIsFoundOnRequest() {
        VoiceArchive archive = TinyVoice.archive();
        archive.checkDigests();
        archive.sections().get(VoiceArchive.MODEL)[40] ^= 1;

        assertThatThrownBy(archive::checkDigests).hasMessageContaining("model.bin has the SHA-256");
    }

    @Test
    void aJarWithTwoVoicesNeedsAName() throws IOException {
        Map<String, byte[]> entries = TinyVoice.entries(TinyVoice.archive());
        Map.copyOf(entries).forEach((name, bytes) -> entries.put(name.replace("/voice/", "/twin/"), bytes));

        assertRefused(entries, Reason.NOT_FOUND, "test.tiny:twin and test.tiny:voice");
        assertThat(Voice.open(folder.resolve("v.jar"), "test.tiny:twin").sampleRate())
                .isEqualTo(8000);
    }

    @Test
    void aMutatedJarIsRefusedOrUnharmed() throws IOException {
        byte[] whole = Files.readAllBytes(TinyVoice.write(folder));
        short[] expected = Voice.open(folder.resolve("tiny.jar")).speak("tat").samples();
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            Path jar = Files.write(folder.resolve("mutant-" + i + ".jar"), mutate(whole, random));
            try {
                assertThat(Voice.open(jar).speak("tat").samples()).isEqualTo(expected);
            } catch (VoiceException e) {
                assertThat(e).hasMessageContaining(jar.toString());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(300);
    }

    @Test
    void aMutatedModelUnderRightChecksumsIsRefusedOrSpoken() throws IOException {
        byte[] model = ModelFormat.write(TinyVoice.postFilteredModel());
        Random random = new Random(6);
        int refused = 0;
        for (int i = 0; i < 1000; i++) {
            Path jar = TinyVoice.write(
                    folder.resolve(i + ".jar"), TinyVoice.entries(TinyVoice.archive(mutate(model, random))));
            try {
                assertThat(Voice.open(jar).speak("a tat").seconds()).isBetween(0.01, 60.0);
            } catch (VoiceException e) {
                assertThat(e.reason()).isEqualTo(Reason.CORRUPT);
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 1000);
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        byte[] mutant = Arrays.copyOf(bytes, random.nextInt(10) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        random.ints(1 + random.nextInt(3), 0, mutant.length).forEach(at -> mutant[at] = (byte) random.nextInt());
        return mutant;
    }

    private static Map<String, byte[]> withManifestEntry(String key, String value) {
        VoiceArchive archive = TinyVoice.archive();
        SortedMap<String, String> entries = new TreeMap<>(archive.manifest().entries());
        entries.put(key, value);
        return TinyVoice.entries(new VoiceArchive("", new Manifest(entries), archive.sections()));
    }

    private void assertRefused(Map<String, byte[]> entries, Reason reason, String cause) throws IOException {
        Path jar = TinyVoice.write(folder.resolve("v.jar"), entries);
        assertThatThrownBy(() -> Voice.open(jar))
                .isInstanceOfSatisfying(
                        VoiceException.class, e -> assertThat(e.reason()).isEqualTo(reason))
                .hasMessageStartingWith(jar.toString())
                .hasMessageContaining(cause);
    }
}
