package dev.voicejar.sample;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the sample corpus as zips in LJSpeech layout, with the same bytes on any machine. */
public final class SampleCorpus {
    private static final int SMALL_PROMPTS = 40;
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private SampleCorpus() {}

    /** Takes the full zip, the small zip, and then the files and folders that they are made from. */
    public static void main(String[] args) throws IOException {
        Path full = Path.of(args[0]);
        Path small = Path.of(args[1]);
        List<Path> sources = Arrays.stream(args).skip(2).map(Path::of).toList();
        if (isUpToDate(full, sources) && isUpToDate(small, sources)) {
            return;
        }
        List<String> prompts = prompts();
        try (Narrator narrator = new Narrator()) {
            write(full, prompts, narrator);
            write(small, prompts.subList(0, SMALL_PROMPTS), narrator);
        }
    }

    /** The {@code id|text} rows, those that add most diphones first. */
    static List<String> prompts() throws IOException {
        return new String(resource("/prompts.txt"), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    static boolean isUpToDate(Path zip, List<Path> sources) {
        long built = zip.toFile().lastModified();
        return sources.stream().allMatch(source -> lastChange(source.toFile()) < built);
    }

    private static long lastChange(File source) {
        File[] children = Objects.requireNonNullElse(source.listFiles(), new File[0]);
        return Arrays.stream(children).mapToLong(SampleCorpus::lastChange).reduce(source.lastModified(), Math::max);
    }

    static void write(Path zip, List<String> prompts, Narrator narrator) throws IOException {
        Path temporary = zip.resolveSibling(zip.getFileName() + ".part");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(temporary)))) {
            store(out, "README.txt", resource("/README.txt"));
            store(out, "metadata.csv", (String.join("\n", prompts) + "\n").getBytes(StandardCharsets.UTF_8));
            for (String prompt : prompts) {
                String[] idAndText = prompt.split("\\|", 2);
                store(out, "wavs/" + idAndText[0] + ".wav", narrator.speak(idAndText[1]));
            }
        }
        Files.move(temporary, zip, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Entries are not deflated, because zlib builds differ in their output. */
    private static void store(ZipOutputStream out, String name, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(ENTRY_TIME);
        out.putNextEntry(entry);
        out.write(content);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = SampleCorpus.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        }
    }
}
