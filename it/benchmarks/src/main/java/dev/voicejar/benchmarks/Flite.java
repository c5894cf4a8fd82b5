package dev.voicejar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The peer {@code flite -voice slt}. */
record Flite(Bench bench) {
    /** Returns the peer, or else notes why it is skipped. */
    static Optional<Flite> find(Bench bench, Table table) throws IOException {
        if (bench.options().noPeers) {
            table.skipped("Flite", "--no-peers");
        } else if (!Command.isInstalled("flite")
                // Asked for a voice that it lacks, Flite silently takes another.
                || !bench.command("flite-voices", "flite", "-lv")
                        .attempt()
                        .output()
                        .contains(" slt")) {
            table.skipped("Flite", "`flite` with its voice slt is not installed");
        } else {
            return Optional.of(new Flite(bench));
        }
        return Optional.empty();
    }

    /** Returns the seconds of speech made in a second, by a single process that writes no file. */
    double speed(List<String> texts) throws IOException {
        Path folder = bench.scratch().emptied("flite");
        Path list = Files.writeString(folder.resolve("list.txt"), String.join("\n\n", texts) + "\n");
        Path wav = folder.resolve("list.wav");
        flite("-f", list, wav).run();
        return Recordings.seconds(wav) / medianSeconds(flite("-f", list, "none"));
    }

    /** Returns the time from launch to a finished file. */
    double secondsToSpeak(String text) throws IOException {
        return medianSeconds(flite("-t", text, bench.scratch().kept("flite").resolve("sentence.wav")));
    }

    private double medianSeconds(Command command) throws IOException {
        return Timing.median(bench.options().repeats, () -> command.run().wallSeconds());
    }

    private Command flite(String flag, Object input, Object output) throws IOException {
        return bench.command("flite", "flite", "-voice", "slt", flag, input, "-o", output);
    }
}
