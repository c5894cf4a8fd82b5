package dev.voicejar.benchmarks;

import dev.voicejar.Voice;
import dev.voicejar.compiler.corpus.Utterance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How near a speaker an adapted voice comes: with fifty sentences from one voice, and with a few from an average one. */
final class AdaptationSuite implements Suite {
    private static final int FIFTY = 50;
    private static final List<Integer> CURVE = List.of(1, 2, 5, 10);
    private static final List<String> METHODS = List.of("full", "transforms", "smoothing", "map");

    /** Keeps one large corpus from deciding all that the average voice's trees learn. */
    private static final int MOST_OF_A_SPEAKER = 400;

    @Override
    public String name() {
        return "adaptation";
    }

    @Override
    public List<String> columns() {
        return List.of("Speaker", "Voice", "Sentences", "MCD dB", "Variance", "F0 cents", "WER %", "Build", "CPU");
    }

    @Override
    public List<String> missing(Options options) {
        return Stream.of(
                        options.judge == null ? "--judge" : "",
                        options.speaker == null ? "--speaker" : "",
                        options.speakerDev == null && options.others.isEmpty() ? "--speaker-dev or --others" : "")
                .filter(option -> !option.isEmpty())
                .toList();
    }

    @Override
    public void run(Bench bench, Table table) throws IOException {
        Options options = bench.options();
        Path speaker = Objects.requireNonNull(options.speaker);
        if (options.speakerDev == null) {
            table.skipped("the fifty sentences", "there is no --speaker-dev");
        } else {
            fifty(bench, speaker, options.speakerDev, table);
        }
        if (options.others.isEmpty()) {
            table.skipped("the average voice", "there are no --others");
        } else {
            Path average = average(bench, speaker, table);
            for (Path other : options.others) {
                curve(bench, average, other, table);
            }
        }
    }

    private static void fifty(Bench bench, Path speaker, Path dev, Table table) throws IOException {
        List<Utterance> all = bench.read(speaker).utterances();
        List<Utterance> first = all.subList(0, Math.min(FIFTY, all.size()));
        Path corpus = copy(first, bench.scratch().emptied("adaptation/fifty"));
        Test test = new Test(bench, speaker, bench.read(dev).utterances(), table);
        BuildResult adapted = project(bench, "adapted", corpus)
                .with("voice.base", bench.voice().toAbsolutePath())
                .clean()
                .build("clean", Bench.THREADS);
        test.row("adapted", first.size(), adapted.jar(), true, adapted.wall(), adapted.cpu());
        Path alone =
                project(bench, "alone", corpus).build("update", Bench.THREADS).jar();
        test.row("alone", first.size(), alone, true);
        Path whole = new VoiceProject(bench, "speaker", speaker)
                .build("update", Bench.THREADS)
                .jar();
        test.row("whole corpus", all.size(), whole, false);
    }

    /** Builds the average voice, from no sentence that one of the others says. */
    private static Path average(Bench bench, Path speaker, Table table) throws IOException {
        Options options = bench.options();
        Set<String> tested = new HashSet<>();
        for (Path other : options.others) {
            bench.read(other).utterances().forEach(utterance -> tested.add(utterance.text()));
        }
        SortedMap<String, List<Utterance>> bySpeaker = new TreeMap<>();
        List<Path> sources = Stream.of(options.corpus, speaker, options.natural)
                .filter(Objects::nonNull)
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            for (Utterance utterance : bench.read(sources.get(i)).utterances()) {
                List<Utterance> own =
                        bySpeaker.computeIfAbsent(i + "-" + utterance.speaker(), name -> new ArrayList<>());
                if (!tested.contains(utterance.text()) && own.size() < MOST_OF_A_SPEAKER) {
                    own.add(utterance);
                }
            }
        }
        Path corpus = bench.scratch().emptied("adaptation/average");
        int number = 0;
        for (List<Utterance> own : bySpeaker.values()) {
            copy(own, Files.createDirectories(corpus.resolve("speaker-" + ++number)));
        }
        table.note(Table.format(
                "The average voice has %d sentences of %d speakers. The others are tested on all but their first %d.",
                bySpeaker.values().stream().mapToInt(List::size).sum(), bySpeaker.size(), Collections.max(CURVE)));
        return project(bench, "average", corpus).build("update", Bench.THREADS).jar();
    }

    private static void curve(Bench bench, Path average, Path speaker, Table table) throws IOException {
        List<Utterance> all = bench.read(speaker).utterances();
        int most = Collections.max(CURVE);
        if (all.size() <= most) {
            table.skipped(speaker.toString(), "it needs more than " + most + " sentences");
            return;
        }
        Test test = new Test(bench, speaker, all.subList(most, all.size()), table);
        test.row("average", 0, average, false);
        for (int sentences : CURVE) {
            Path corpus = copy(all.subList(0, sentences), bench.scratch().emptied("adaptation/few"));
            for (String method : METHODS) {
                Path jar = project(bench, "few", corpus)
                        .with("voice.base", average)
                        .with("voice.adaptation", method)
                        .build(method, Bench.THREADS)
                        .jar();
                test.row(method, sentences, jar, false);
            }
        }
    }

    private static VoiceProject project(Bench bench, String name, Path corpus) throws IOException {
        return new VoiceProject(bench, "adaptation-" + name, corpus).with("voice.holdout", 0);
    }

    private static Path copy(List<Utterance> utterances, Path folder) throws IOException {
        for (Utterance utterance : utterances) {
            String file = utterance.audio().toString();
            Files.copy(utterance.audio(), folder.resolve(utterance.id() + file.substring(file.lastIndexOf('.'))));
            Files.writeString(folder.resolve(utterance.id() + ".txt"), utterance.text());
        }
        return folder;
    }

    /** A speaker's recordings that no voice has learned from, and the judge's verdicts on voices against them. */
    private static final class Test {
        private final Bench bench;
        private final Table table;
        private final String speaker;
        private final Path recordings;
        private final Path sentences;
        private final Path prompts;

        Test(Bench bench, Path corpus, List<Utterance> unseen, Table table) throws IOException {
            this.bench = bench;
            this.table = table;
            speaker = String.valueOf(corpus.toRealPath().getFileName());
            recordings = copy(unseen, bench.scratch().emptied("adaptation/unseen"));
            Path lists = bench.scratch().emptied("adaptation/lists");
            sentences = Files.write(
                    lists.resolve("unseen.txt"),
                    unseen.stream().map(u -> SoundSuite.line(u.id(), u.text())).toList());
            prompts = Files.write(
                    lists.resolve("prompts.txt"),
                    bench.prompts().stream()
                            .map(p -> SoundSuite.line(p.id(), p.text()))
                            .toList());
        }

        /** With {@code listen} and some prompts, the row has a word error rate too. */
        void row(String name, int learnedFrom, Path voice, boolean listen, String... more) throws IOException {
            Command.Result compared = judge("similarity", recordings, speak(voice, sentences));
            List<String> cells = new ArrayList<>(List.of(speaker, name, Integer.toString(learnedFrom)));
            for (String figure : List.of("mcd_db", "variance_ratio", "f0_rmse_cents")) {
                cells.add(SoundSuite.figure(compared, figure));
            }
            cells.add(
                    listen && !bench.prompts().isEmpty()
                            ? SoundSuite.figure(judge("intelligibility", prompts, speak(voice, prompts)), "wer_percent")
                            : "");
            cells.addAll(List.of(more));
            table.row(cells.toArray(String[]::new));
        }

        private Path speak(Path voice, Path list) throws IOException {
            Path out = bench.scratch().emptied("adaptation/spoken");
            bench.command(
                            "adaptation-speak",
                            Jvm.JAVA,
                            "-jar",
                            Jvm.origin(Voice.class),
                            "speak",
                            "--voice",
                            voice,
                            "--prompts",
                            list,
                            "--out",
                            out)
                    .run();
            return out;
        }

        private Command.Result judge(String measure, Path truth, Path spoken) throws IOException {
            Path judge = Objects.requireNonNull(bench.options().judge).toAbsolutePath();
            return bench.command("adaptation-" + measure, judge, measure, truth, spoken)
                    .run();
        }
    }
}
