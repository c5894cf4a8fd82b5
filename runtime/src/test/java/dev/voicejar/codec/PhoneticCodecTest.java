package dev.voicejar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.TinyVoice;
import dev.voicejar.Voice;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.dsp.Resampler;
import dev.voicejar.format.CodecFormat;
import dev.voicejar.format.Manifest;
import dev.voicejar.format.Sha256;
import dev.voicejar.format.VoiceArchive;
import dev.voicejar.speech.Mark;
import dev.voicejar.speech.Speech;
import dev.voicejar.speech.VoiceException;
import dev.voicejar.speech.VoiceException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhoneticCodecTest {
    private static final double SECONDS = 1.08;

    private final Voice voice = Voice.open(TinyCodec.JAR);

    @TempDir
    Path folder;

    @Test
    void speechInFormatOneDecodes() throws IOException {
        Speech speech = voice.decode(TinyCodec.coded());

        assertThat(speech.marks()).extracting(Mark::name).containsExactly("t", "aa", "t", "aa", "t", "aa", "t");
        assertThat(speech.seconds()).isCloseTo(SECONDS, within(1e-9));
        assertThat(speech.face().visemes()).hasSizeGreaterThan(2);
    }

    /** The sums change with the encoder or the vocoder, and must never change with the platform. */
    @Test
    void everyPlatformGivesTheseBytes() throws IOException {
        Speech speech = voice.decode(TinyCodec.coded());

        assertThat(Sha256.of(speech.wav())).startsWith("068290d132997e2e");
        assertThat(Sha256.of(voice.encode(TinyCodec.samples(speech), speech.sampleRate())))
                .startsWith("cf9fe08faf692ef6");
    }

    @Test
    void everyCutAndEveryChangedBitIsRefusedAsDamage() throws IOException {
        byte[] coded = TinyCodec.coded();
        for (int length = 0; length < coded.length; length++) {
            assertRefused(voice, Arrays.copyOf(coded, length), Reason.CORRUPT, "cut short or damaged");
        }
        for (int bit = 0; bit < 8 * coded.length; bit++) {
            byte[] changed = coded.clone();
            changed[bit / 8] ^= (byte) (1 << bit % 8);
            assertRefused(voice, changed, Reason.CORRUPT, bit < 8 ? "not coded speech" : "cut short or damaged");
        }
    }

    @Test
    void aNewerVersionIsRefusedByName() throws IOException {
        byte[] coded = TinyCodec.coded();
        coded[1] = 2;

        assertRefused(voice, sealed(coded), Reason.TOO_NEW, "in format 2");
    }

    @Test
    void anotherVoiceIsRefusedAndTheRightOneNamed() throws IOException {
        String line = voice.manifest().get("section.codec.bin");

        assertRefused(withCodec(new byte[9]), TinyCodec.coded(), Reason.WRONG_VOICE, line.substring(line.length() - 8));
        assertRefused(
                Voice.open(TinyVoice.write(folder)), TinyCodec.coded(), Reason.MISSING_FEATURE, "voice.codec=true");
    }

    @Test
    void malformedTablesAreRefusedWhenFirstUsed() throws IOException {
        byte[] section = TinyCodec.archive().sections().get(CodecFormat.SECTION).clone();
        section[section.length - 2] = 1;
        Voice broken = withCodec(section);

        assertThat(broken.speak("a").seconds()).isPositive();
        assertThatThrownBy(() -> broken.encode(new float[800], 8000))
                .isInstanceOf(VoiceException.class)
                .hasMessageContaining("codec.bin is malformed");
    }

    @Test
    void nonsenseUnderARightChecksumIsSpokenOrRefused() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            byte[] coded = TinyCodec.coded();
            coded[random.nextInt(6, coded.length - 4)] += (byte) random.nextInt(1, 256);
            try {
                assertThat(voice.decode(sealed(coded)).sampleRate()).isEqualTo(8000);
            } catch (VoiceException e) {
                assertThat(e.reason()).isEqualTo(Reason.CORRUPT);
                refused++;
            }
        }

        assertThat(refused).isBetween(1, 59);
    }

    @ParameterizedTest
    @CsvSource({"0, 8000", "1, 8000", "170, 8000", "1, 192000", "160000, 8000"})
    void silenceOfAnyLengthStaysSilent(int samples, int rate) {
        Speech speech = voice.decode(voice.encode(new float[samples], rate));

        assertThat(speech.seconds()).isBetween((double) samples / rate, (double) samples / rate + 0.01);
        assertThat(rms(TinyCodec.samples(speech))).isLessThan(1e-4);
        assertThat(speech.marks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8000, 1", "11025, 0.02", "48000, 2"})
    void anyRateKeepsItsPhonesAndItsLevel(int rate, float gain) throws IOException {
        Speech said = voice.decode(TinyCodec.coded());
        float[] sound = Resampler.fullBand(8000, rate).apply(TinyCodec.samples(said));
        Lanes.affine(sound, gain, sound, 0, sound.length);

        Speech speech = voice.decode(voice.encode(sound, rate));

        assertThat(names(speech)).isEqualTo(names(said));
        assertThat(rms(TinyCodec.samples(speech)) / rms(sound)).isBetween(0.7, 1.4);
    }

    /** Without pauses, blocks end only when they are full. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLongRecordingKeepsItsPhonesAndItsTime(boolean pauses) throws IOException {
        Speech said = voice.decode(TinyCodec.coded());
        int from = pauses ? 0 : (int) (8000 * said.marks().get(1).startSeconds());
        int to = pauses
                ? said.samples().length
                : (int) (8000 * said.marks().get(5).startSeconds());
        float[] once = Arrays.copyOfRange(TinyCodec.samples(said), from, to);
        float[] sound = new float[70 * once.length];
        IntStream.range(0, sound.length).forEach(n -> sound[n] = once[n % once.length]);

        Speech speech = voice.decode(voice.encode(sound, 8000));

        assertThat(speech.seconds()).isCloseTo(sound.length / 8000.0, within(0.01));
        assertThat(names(speech)).filteredOn("aa"::equals).hasSize(70 * (pauses ? 3 : 2));
    }

    @Test
    void transferVectorsFillTheRateAndNeverPassIt() throws IOException {
        VoiceArchive archive = TinyCodec.archive();
        PhoneticCodec codec = CodecFormat.of(archive, archive.language().phones());
        float[] sound = TinyCodec.samples(voice.decode(TinyCodec.coded()));
        int least = codec.encode(sound, 8000, 0, Criterion.MSE).length;
        int most = codec.encode(sound, 8000, 1e9, Criterion.MSE).length;

        assertThat(most).isGreaterThan(least + 5);
        for (int bytes = least + 1; bytes <= most; bytes++) {
            assertThat(codec.encode(sound, 8000, 8 * (bytes + 0.5) / SECONDS, Criterion.MSE).length)
                    .isBetween(bytes - 2, bytes);
        }
    }

    @Test
    void whatIsNotSoundIsRefused() {
        assertThatThrownBy(() -> voice.encode(new float[] {Float.NaN}, 8000)).hasMessageContaining("a sample is NaN");
        assertThatThrownBy(() -> voice.encode(new float[9], 0)).hasMessageContaining("from 8000 to 192000 Hz");
    }

    private Voice withCodec(byte[] section) throws IOException {
        SortedMap<String, byte[]> sections = new TreeMap<>(TinyCodec.archive().sections());
        sections.put(CodecFormat.SECTION, section);
        VoiceArchive archive = VoiceArchive.of(Map.of(Manifest.COORDINATES, TinyVoice.NAME + ":2"), sections);
        return Voice.open(TinyVoice.write(folder.resolve("other.jar"), TinyVoice.entries(archive)));
    }

    private static void assertRefused(Voice voice, byte[] coded, Reason reason, String words) {
        assertThatThrownBy(() -> voice.decode(coded))
                .isInstanceOfSatisfying(
                        VoiceException.class, e -> assertThat(e.reason()).isEqualTo(reason))
                .hasMessageContaining(words);
    }

    private static byte[] sealed(byte[] coded) {
        CRC32 crc = new CRC32();
        crc.update(coded, 0, coded.length - 4);
        return ByteBuffer.wrap(coded)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(coded.length - 4, (int) crc.getValue())
                .array();
    }

    private static List<String> names(Speech speech) {
        return speech.marks().stream().map(Mark::name).toList();
    }

    private static double rms(float[] samples) {
        return Math.sqrt(IntStream.range(0, samples.length)
                .mapToDouble(n -> samples[n] * samples[n])
                .average()
                .orElse(0));
    }
}
