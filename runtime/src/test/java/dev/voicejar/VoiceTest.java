package dev.voicejar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.voicejar.speech.Mark;
import dev.voicejar.speech.Speech;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.speech.SpeechStream;
import dev.voicejar.speech.Vocoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoiceTest {
    private static final String TEXT = "A tat, at tat. Tatta at a tat at a tat at tat?";
    private static final SpeechOptions PLAIN = SpeechOptions.defaults();
    private static final SpeechOptions SSML = PLAIN.withSsml(true);

    @TempDir
    static Path folder;

    private static Voice voice;

    @BeforeAll
    static void open() throws IOException {
        voice = Voice.open(TinyVoice.write(folder));
    }

    @Test
    void loadsThroughAClassLoader() throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("tiny.jar").toUri().toURL()}, null)) {
            Voice loaded = Voice.load(TinyVoice.NAME, loader);

            assertThat(loaded.coordinates()).isEqualTo("test.tiny:voice:1");
            assertThat(loaded.manifest()).containsEntry("consent", "Synthetic,\nso nobody's \\ voice");
            assertThat(loaded.speak(TEXT).samples())
                    .isNotEmpty()
                    .isEqualTo(voice.speak(TEXT).samples());
        }
        assertThatThrownBy(() -> Voice.load(TinyVoice.NAME))
                .hasMessageContaining("no voice test.tiny:voice on the class path");
    }

    @ParameterizedTest
    @EnumSource(names = {"SPECTRAL", "MLSA"})
    void chunksJoinToTheWhole(Vocoder vocoder) {
        Speech whole = voice.speak(TEXT, PLAIN.withVocoder(vocoder));
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        List<Mark> marks = new ArrayList<>();
        List<Speech> chunks = new ArrayList<>();
        voice.stream(TEXT, PLAIN.withVocoder(vocoder)).forEachRemaining(chunks::add);

        for (Speech chunk : chunks) {
            double start = pcm.size() / 2.0 / chunk.sampleRate();
            assertThat(chunk.marks())
                    .allSatisfy(mark -> assertThat(mark.startSeconds()).isBetween(start, start + chunk.seconds()));
            pcm.writeBytes(chunk.pcm());
            marks.addAll(chunk.marks());
        }
        assertThat(chunks).hasSizeGreaterThan(2);
        assertThat(pcm.toByteArray()).isEqualTo(whole.pcm());
        assertThat(marks).isEqualTo(whole.marks());
    }

    @Test
    void aCancelledStreamDeliversOnlyWhatItHadPromised() {
        SpeechStream stream = voice.stream(TEXT);
        assertThat(stream.hasNext()).isTrue();

        stream.close();

        assertThat(stream.next().samples()).isNotEmpty();
        assertThat(stream.hasNext()).isFalse();
        assertThatThrownBy(stream::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void threadsShareAVoice() {
        short[] alone = voice.speak(TEXT).samples();

        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(i -> voice.speak(TEXT).samples()))
                .allSatisfy(samples -> assertThat(samples).isEqualTo(alone));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.8, 2, 4})
    void rateScalesTheLength(double rate) {
        assertThat(voice.speak(TEXT, PLAIN.withRate(rate)).seconds())
                .isCloseTo(voice.speak(TEXT).seconds() / rate, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"0, 50", "12, 25", "-5, 67"})
    void pitchShiftsThePeriod(double semitones, int periodSamples) {
        Speech speech = voice.speak("a", PLAIN.withPitchSemitones(semitones).withRate(0.5));
        short[] x = speech.samples();
        int start = (int) (named(speech, "aa").startSeconds() * 8000) + 400;

        ToDoubleFunction<Integer> correlation = lag -> IntStream.range(start, start + 1200)
                .mapToDouble(n -> x[n] * x[n + lag])
                .sum();
        assertThat(IntStream.range(15, periodSamples * 3 / 2).boxed().max(Comparator.comparingDouble(correlation)))
                .contains(periodSamples);
    }

    @Test
    void volumeScalesAndNeverClips() {
        int peak = peak(voice.speak(TEXT));
        Speech shouted =
                voice.speak("<speak><prosody volume='+12dB'>" + TEXT + "</prosody></speak>", SSML.withVolume(4));

        assertThat(peak(voice.speak(TEXT, PLAIN.withVolume(0.5)))).isCloseTo(peak / 2, within(2));
        assertThat(peak(voice.speak(TEXT, PLAIN.withVolume(0)))).isZero();
        assertThat(15 * peak).isGreaterThan(Short.MAX_VALUE);
        assertThat(peak(shouted)).isBetween(30000, 32000);
    }

    @Test
    void marksPointIntoTheText() {
        Speech speech = voice.speak("Tat,  at.");

        assertThat(speech.marks())
                .extracting(mark -> mark.kind() + " " + mark.name() + " " + mark.textStart())
                .containsExactly(
                        "SENTENCE tat at 0",
                        "WORD tat 0",
                        "PHONE t 0",
                        "PHONE aa 0",
                        "PHONE t 0",
                        "WORD at 6",
                        "PHONE aa 6",
                        "PHONE t 6");
        assertThat(named(speech, "at").startSeconds() - named(speech, "tat").endSeconds())
                .isCloseTo(0.1, within(0.006));
    }

    @Test
    void breaksLastAsAskedAndBookmarksKeepTheirPlace() {
        Speech speech = voice.speak(
                "<speak>tat<mark name='x'/><break time='2.5s'/><mark name='y'/>at<break time='1s'/><mark name='z'/></speak>",
                SSML);

        assertThat(named(speech, "x").startSeconds())
                .isCloseTo(named(speech, "tat").endSeconds(), within(1e-3));
        assertThat(named(speech, "y").startSeconds())
                .isEqualTo(named(speech, "at").startSeconds());
        assertThat(named(speech, "y").startSeconds() - named(speech, "x").startSeconds())
                .isCloseTo(2.5, within(1e-3));
        assertThat(named(speech, "z").startSeconds()).isCloseTo(speech.seconds(), within(1e-3));
        assertThat(speech.seconds() - named(speech, "at").endSeconds()).isCloseTo(1, within(1e-3));
    }

    @Test
    void aBreakNeedsNoWords() {
        assertThat(voice.speak("<speak><break time='3s'/></speak>", SSML).seconds())
                .isCloseTo(3, within(1e-3));
        assertThat(voice.speak(" ... ").samples()).isEmpty();
    }

    @Test
    void optionsOutOfRangeAreRefused() {
        assertThatThrownBy(() -> PLAIN.withRate(Double.NaN)).hasMessage("rate must be from 0.25 to 4.0, not NaN");
    }

    private static Mark named(Speech speech, String name) {
        return speech.marks().stream()
                .filter(mark -> mark.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static int peak(Speech speech) {
        short[] samples = speech.samples();
        return IntStream.range(0, samples.length)
                .map(n -> Math.abs(samples[n]))
                .max()
                .orElseThrow();
    }
}
