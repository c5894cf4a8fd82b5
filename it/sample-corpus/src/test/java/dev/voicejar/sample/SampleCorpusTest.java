package dev.voicejar.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleCorpusTest {
    private static final List<String> ROWS = List.of("a|I think It is raining.", "b|Is it, really?");

    @TempDir
    Path temp;

    @Test
    void promptsAreDistinctSentencesOfReadableLength() throws IOException {
        List<String> prompts = SampleCorpus.prompts();
        assertThat(prompts).allMatch(row -> row.matches("prompt_\\d{4}\\|[A-Z]\\S*( \\S+){5,11}[.?]"));
        assertThat(prompts.stream().map(row -> row.split("\\|")[0])).doesNotHaveDuplicates();
        assertThat(prompts.stream().map(row -> row.split("\\|")[1])).doesNotHaveDuplicates();
    }

    @Test
    void writesLjSpeechLayout() throws Exception {
        try (ZipFile zip = new ZipFile(render("corpus.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly("README.txt", "metadata.csv", "wavs/a.wav", "wavs/b.wav");
            byte[] wav = zip.getInputStream(zip.getEntry("wavs/a.wav")).readAllBytes();
            AudioInputStream audio = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav));
            assertThat(audio.getFormat().getSampleRate()).isEqualTo(16_000);
            assertThat(audio.getFrameLength()).isBetween(16_000L, 48_000L);
        }
    }

    @Test
    void givesTheSameBytesInATurkishLocale() throws IOException {
        Path first = render("first.zip");
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(render("second.zip")).hasSameBinaryContentAs(first);
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void isStaleWhenMissingOrOlderThanAnySource() throws IOException {
        List<Path> sources = List.of(Files.createDirectory(temp.resolve("src")));
        Path prompts = Files.createFile(temp.resolve("src/prompts.txt"));
        Path zip = temp.resolve("corpus.zip");
        assertThat(SampleCorpus.isUpToDate(zip, sources)).isFalse();

        long now = System.currentTimeMillis();
        Files.setLastModifiedTime(Files.createFile(zip), FileTime.fromMillis(now + 10_000));
        assertThat(SampleCorpus.isUpToDate(zip, sources)).isTrue();
        Files.setLastModifiedTime(prompts, FileTime.fromMillis(now + 20_000));
        assertThat(SampleCorpus.isUpToDate(zip, sources)).isFalse();
    }

    private Path render(String name) throws IOException {
        try (Narrator narrator = new Narrator()) {
            SampleCorpus.write(temp.resolve(name), ROWS, narrator);
        }
        return temp.resolve(name);
    }
}
