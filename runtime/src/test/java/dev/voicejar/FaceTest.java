package dev.voicejar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.voicejar.speech.Face;
import dev.voicejar.speech.FaceTrack;
import dev.voicejar.speech.Mark;
import dev.voicejar.speech.Speech;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.speech.Viseme;
import dev.voicejar.speech.VoiceException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaceTest {
    private static final String TEXT = "<speak>A tat at. At<break time='3s'/>a tat.</speak>";
    private static final SpeechOptions SSML = SpeechOptions.defaults().withSsml(true);

    @TempDir
    Path folder;

    @Test
    void visemesCoverTheSpeechAndFollowItsPhones() throws IOException {
        Speech speech = Voice.open(TinyVoice.write(folder)).speak(TEXT, SSML);
        List<Viseme> visemes = speech.face().visemes();

        double until = 0;
        for (Viseme viseme : visemes) {
            assertThat(viseme.startSeconds()).isEqualTo(until);
            until = viseme.endSeconds();
        }
        assertThat(until).isEqualTo(speech.seconds());
        assertThat(visemes.stream()
                        .filter(viseme -> viseme.shape() == Viseme.Shape.AA)
                        .map(Viseme::endSeconds))
                .isNotEmpty()
                .isSubsetOf(speech.marks().stream()
                        .filter(mark -> mark.name().equals("aa"))
                        .map(Mark::endSeconds)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 25, 29.97, 200})
    void theChunksOfAStreamJoinIntoTheWhole(double rate) throws IOException {
        Voice voice = filmed("gap");
        Speech whole = voice.speak(TEXT, SSML);
        List<String> motion = new ArrayList<>();
        List<String> blendshapes = new ArrayList<>();
        List<Viseme> visemes = new ArrayList<>();

        voice.stream(TEXT, SSML).forEachRemaining(chunk -> {
            motion.addAll(rows(chunk.face().motion(rate)));
            blendshapes.addAll(rows(chunk.face().blendshapes(rate)));
            visemes.addAll(chunk.face().visemes());
        });

        assertThat(motion)
                .hasSize((int) Math.ceil(whole.seconds() * rate - 1e-6))
                .isEqualTo(rows(whole.face().motion(rate)));
        assertThat(blendshapes).isEqualTo(rows(whole.face().blendshapes(rate)));
        assertThat(visemes).isEqualTo(whole.face().visemes());
    }

    @Test
    void motionIsInTheCorpussChannelsAndStaysInStepAfterALongBreak() throws IOException {
        Speech speech = filmed("gap").speak(TEXT, SSML);
        float[] gap = speech.face().motion(1000).channel("gap");

        assertThat(speech.face().motion().framesPerSecond()).isEqualTo(25);
        assertThat(speech.marks())
                .filteredOn(mark -> mark.name().equals("aa"))
                .hasSize(6)
                .allSatisfy(vowel -> assertThat(gap[(int) (500 * (vowel.startSeconds() + vowel.endSeconds()))])
                        .isCloseTo(10 + 2 * 3, within(0.3f)));
        assertThat(gap[gap.length / 2]).isCloseTo(10, within(0.3f));
    }

    @Test
    void blendshapesThatWereLearnedPrevailWithinTheirRange() throws IOException {
        Face face = filmed("CheekPuff").speak("A tat.").face();
        List<String> take = face.toLiveLinkCsv().lines().toList();
        List<String> columns = List.of(take.get(0).split(","));

        assertThat(columns)
                .hasSize(63)
                .startsWith("Timecode", "BlendShapeCount", "EyeBlinkLeft")
                .endsWith("RightEyeRoll");
        assertThat(take.get(1).split(",")[columns.indexOf("CheekPuff")]).isEqualTo("1");
        assertThat(take.get(3)).startsWith("00:00:00:02.000,61,");
        assertThat(filmed("JawOpen").speak("A tat.").face().blendshapes(30).channel("jawOpen"))
                .containsOnly(1);
    }

    @Test
    void namesStayTextInCsvAndJson() throws IOException {
        Face face = filmed("=a,\"b\"").speak("A.").face();

        assertThat(face.motion().toCsv()).startsWith("time,\"'=a,\"\"b\"\"\"\n0,");
        assertThat(face.toRhubarbJson("\"x\".wav"))
                .contains("\\u0022x\\u0022.wav")
                .contains("{\"start\": 0, \"end\": 0.1, \"value\": \"X\"}");
    }

    @ParameterizedTest
    @CsvSource({"timestamp, 61.52", "time_ms, 61520", "Time (msec), 61520", "Timecode, 00:01:01:31.200"})
    void timesAreWrittenAsTheirHeadingSays(String heading, String time) {
        FaceTrack track = new FaceTrack(heading, List.of("a"), 25, 1538, new float[][] {{2}});

        assertThat(track.toCsv()).isEqualTo(heading + ",a\n" + time + ",2\n");
    }

    @Test
    void whatAVoiceLacksAndAWildRateAreRefusedAndNoSpeechHasAnEmptyFace() throws IOException {
        Face face = Voice.open(TinyVoice.write(folder)).speak("").face();

        assertThat(face.hasMotion()).isFalse();
        assertThat(face.blendshapes(30).frames()).isZero();
        assertThat(face.toGltf(30)).doesNotContain("animations");
        assertThat(face.toHtml(new byte[0])).contains("data-points=\"\"");
        assertThatThrownBy(face::motion).isInstanceOf(VoiceException.class).hasMessageContaining("no motion");
        assertThatThrownBy(() -> face.blendshapes(Double.NaN)).hasMessageContaining("from 1 to 1000");
    }

    private static List<String> rows(FaceTrack track) {
        return track.toCsv().lines().skip(1).toList();
    }

    private Voice filmed(String channel) throws IOException {
        return Voice.open(TinyVoice.write(folder.resolve("filmed.jar"), TinyVoice.entries(TinyVoice.filmed(channel))));
    }
}
