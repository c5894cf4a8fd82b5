package dev.voicejar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.TinyVoice;
import dev.voicejar.Voice;
import dev.voicejar.codec.TinyCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecCommandTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Voice voice = Voice.open(TinyCodec.JAR);

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.copy(TinyCodec.JAR, folder.resolve("codec.jar"));
        TinyVoice.write(folder);
        Files.write(folder.resolve("cut.vjc"), Arrays.copyOf(Files.readAllBytes(TinyCodec.CODED), 20));
        voice.speak("tat a tat tat a tat")
                .writeWav(Files.createDirectory(folder.resolve("in")).resolve("one.WAV"));
        voice.speak("at").writeWav(folder.resolve("in/two.wav"));
        Files.writeString(folder.resolve("in/two.txt"), "at");
    }

    @Test
    void filesAndFoldersGiveTheBytesThatTheApiDoes() throws IOException {
        byte[] coded = voice.encode(folder.resolve("in/one.WAV"));

        assertThat(run("encode --voice @codec.jar --in @in/one.WAV --out @new/any.name"))
                .isZero();
        assertThat(run("decode --voice @codec.jar --in @new/any.name --out @one.wav"))
                .isZero();
        assertThat(run("encode --voice @codec.jar --in @in --out @coded")).isZero();
        assertThat(run("decode --voice @codec.jar --in @coded --out @out")).isZero();

        assertThat(folder.resolve("new/any.name")).hasBinaryContent(coded);
        assertThat(folder.resolve("coded/one.vjc")).hasBinaryContent(coded);
        assertThat(folder.resolve("one.wav"))
                .hasBinaryContent(voice.decode(coded).wav());
        assertThat(folder.resolve("out/one.wav")).hasSameBinaryContentAs(folder.resolve("one.wav"));
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("one.wav", "two.wav");
    }

    @Test
    void theRateAndTheCriterionReachTheEncoder() throws IOException {
        run("encode --voice @codec.jar --in @in/one.WAV --out @least --bitrate 0");
        run("encode --voice @codec.jar --in @in/one.WAV --out @mse --bitrate 9000");
        run("encode --voice @codec.jar --in @in/one.WAV --out @mml --bitrate 9000 --criterion mml");

        assertThat(Files.size(folder.resolve("least"))).isLessThan(Files.size(folder.resolve("mse")));
        assertThat(Files.readAllBytes(folder.resolve("mml"))).isNotEqualTo(Files.readAllBytes(folder.resolve("mse")));
    }

    @ParameterizedTest
    @CsvSource({
        "decode --voice @codec.jar --in @cut.vjc --out @o, 1, cut.vjc: The coded speech is cut short",
        "decode --voice @codec.jar --in @in/two.wav --out @o, 1, two.wav: This is not coded speech",
        "decode --voice @codec.jar --in @in --out @o, 1, holds no .vjc file",
        "decode --voice @codec.jar --in @none --out @o, 1, no such file",
        "decode --voice @codec.jar --in @cut.vjc --out @cut.vjc, 2, the same file",
        "decode --voice @codec.jar --in @cut.vjc --out @o --bitrate 1, 2, does not take --bitrate",
        "encode --voice @tiny.jar --in @in --out @o, 1, voice.codec=true",
        "encode --voice @codec.jar --in @cut.vjc --out @o, 1, Convert it to 16-bit WAV",
        "encode --voice @codec.jar --in @in --out @o --criterion best, 2, There is no criterion",
        "encode --voice @codec.jar --in @in --out @o --bitrate -1, 2, 0 or more"
    })
    void faultsGetOneLineAndAStatus(String command, int status, String message) {
        assertThat(run(command)).isEqualTo(status);

        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(folder.resolve("o")).doesNotExist();
    }

    /** An {@code @} stands for the test's folder. */
    private int run(String command) {
        String[] words = command.split(" ");
        Arrays.setAll(words, i -> words[i].replace("@", folder + "/"));
        return Main.run(words, InputStream.nullInputStream(), new PrintStream(err), new PrintStream(err));
    }
}
