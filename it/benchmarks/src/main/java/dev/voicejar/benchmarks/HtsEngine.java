package dev.voicejar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The peer {@code hts_engine} with Festival's slt voice. It has no front end, so Festival first makes its labels. */
record HtsEngine(Bench bench, Path model) {
    /** It takes one utterance to a process and holds all of it in memory. */
    static final int MOST_SENTENCES = 50;

    private static final String VOICE = "cmu_us_slt_arctic_hts";

    /** Returns the peer, or else notes why it is skipped. */
    static Optional<HtsEngine> find(Bench bench, Table table) throws IOException {
        if (bench.options().noPeers) {
            table.skipped("hts_engine", "--no-peers");
            return Optional.empty();
        }
        if (Command.isInstalled("hts_engine") && Command.isInstalled("festival")) {
            String where = "(format t \"%s\\n\" (cdr (assoc '" + VOICE + " voice-locations)))";
            String folder = bench.command("festival-voice", "festival", "-b", where)
                    .attempt()
                    .lastLine();
            Path model = Path.of(folder, "hts", VOICE + ".htsvoice");
            if (Files.exists(model)) {
                return Optional.of(new HtsEngine(bench, model));
            }
        }
        table.skipped("hts_engine", "it needs `hts_engine`, `festival` and the voice " + VOICE + " installed");
        return Optional.empty();
    }

    /** Returns the seconds of speech made in a second, by a single process. */
    double speed(List<String> texts) throws IOException {
        Path folder = bench.scratch().emptied("hts");
        Path labels = label(texts.stream().limit(MOST_SENTENCES).toList(), folder);
        Path wav = folder.resolve("all.wav");
        double seconds = bench.command("hts_engine", "hts_engine", "-m", model, "-ow", wav, labels)
                .run()
                .wallSeconds();
        return Recordings.seconds(wav) / seconds;
    }

    private Path label(List<String> texts, Path folder) throws IOException {
        List<String> script = new ArrayList<>(List.of("(voice_" + VOICE + ")"));
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            Path file = folder.resolve(files.size() + ".lab");
            files.add(file);
            script.add(
                    "(hts_dump_feats (SynthText " + quote(text) + ") hts_feats_list " + quote(file.toString()) + ")");
        }
        bench.command("festival-labels", "festival", "-b", Files.write(folder.resolve("label.scm"), script))
                .run();
        List<String> labels = new ArrayList<>();
        for (Path file : files) {
            labels.addAll(Files.readAllLines(file));
        }
        return Files.write(folder.resolve("all.lab"), labels);
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
