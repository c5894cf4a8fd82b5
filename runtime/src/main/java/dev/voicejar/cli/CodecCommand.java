package dev.voicejar.cli;

import dev.voicejar.codec.Criterion;
import dev.voicejar.codec.PhoneticCodec;
import dev.voicejar.format.CodecFormat;
import dev.voicejar.format.VoiceArchive;
import dev.voicejar.recognition.WavReader;
import dev.voicejar.speech.VoiceException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** {@code encode} and {@code decode}: converts a file, or each file of a folder. */
final class CodecCommand {
    private static final String WAV = ".wav";
    private static final String CODED = ".vjc";

    private CodecCommand() {}

    static void run(String[] arguments, boolean encode) throws IOException {
        List<String> valued = List.of("--voice", "--name", "--in", "--out", "--bitrate", "--criterion");
        Flags flags = new Flags(arguments, encode ? valued : valued.subList(0, 4), List.of());
        Path in = Path.of(flags.get("--in"));
        Path out = Path.of(flags.get("--out"));
        double rate = flags.number("--bitrate", PhoneticCodec.BITS_PER_SECOND);
        if (!(rate >= 0)) {
            throw new UsageException("--bitrate must be 0 or more.");
        }
        Criterion criterion = flags.has("--criterion") ? criterion(flags.get("--criterion")) : PhoneticCodec.CRITERION;
        VoiceArchive archive = Main.archive(flags);
        PhoneticCodec codec = CodecFormat.of(archive, archive.language().phones());
        if (codec == null) {
            throw new IOException(archive.origin() + " has no codec. Build it with voice.codec=true.");
        }
        for (Map.Entry<Path, Path> job : jobs(in, out, encode).entrySet()) {
            Path source = job.getKey();
            byte[] bytes;
            try {
                WavReader wav = encode ? new WavReader(source) : null;
                bytes = wav != null
                        ? codec.encode(wav.samples(), wav.sampleRate(), rate, criterion)
                        : codec.decode(Files.readAllBytes(source)).wav();
            } catch (VoiceException | IllegalArgumentException e) {
                throw new IOException(source + ": " + e.getMessage(), e);
            }
            Path folder = job.getValue().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(job.getValue(), bytes);
        }
    }

    /** Returns each file to read, with the one to write. */
    private static Map<Path, Path> jobs(Path in, Path out, boolean encode) throws IOException {
        if (!Files.isDirectory(in)) {
            if (Files.exists(out) && Files.isSameFile(in, out)) {
                throw new UsageException("--in and --out are the same file. Choose another --out.");
            }
            return Map.of(in, out);
        }
        Map<Path, Path> jobs = new TreeMap<>();
        String extension = encode ? WAV : CODED;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(in)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                int stem = name.length() - extension.length();
                if (name.regionMatches(true, stem, extension, 0, extension.length())) {
                    jobs.put(file, out.resolve(name.substring(0, stem) + (encode ? CODED : WAV)));
                }
            }
        }
        if (jobs.isEmpty()) {
            throw new IOException(in + " holds no " + extension + " file. Choose another --in.");
        }
        return jobs;
    }

    private static Criterion criterion(String name) {
        try {
            return Criterion.valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new UsageException("There is no criterion \"" + name + "\". Choose mse, ml or mml.");
        }
    }
}
