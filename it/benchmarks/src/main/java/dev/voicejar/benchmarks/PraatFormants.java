package dev.voicejar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Has Praat measure formants, by Burg's method with its customary settings. */
final class PraatFormants {
    private static final String SCRIPT = """
            Read from file: "speech.wav"
            pitch = To Pitch: 0, 60, 400
            median = Get quantile: 0, 0, 0.5, "Hertz"
            Read from file: "speech.wav"
            formants = To Formant (burg): 0.005, 5, if median > 160 then 5500 else 5000 fi, 0.025, 50
            times = Read Strings from raw text file: "times.txt"
            count = Get number of strings
            for i to count
                selectObject: times
                time$ = Get string: i
                selectObject: formants
                for f to 3
                    hertz = Get value at time: f, number(time$), "hertz", "linear"
                    appendInfoLine: hertz
                endfor
            endfor
            """;

    private final Bench bench;
    private final Path folder;

    PraatFormants(Bench bench) throws IOException {
        this.bench = bench;
        folder = bench.scratch().emptied("praat");
    }

    boolean installed() throws IOException {
        return bench.command("praat", "praat", "--version").attempt().status() != Command.NOT_FOUND;
    }

    /** Returns F1 to F3 in hertz as {@code [formant][time]}; not a number where Praat finds none. */
    double[][] measure(byte[] wav, double[] seconds) throws IOException {
        Files.write(folder.resolve("speech.wav"), wav);
        Files.write(
                folder.resolve("times.txt"),
                Arrays.stream(seconds)
                        .mapToObj(time -> Table.format("%.4f", time))
                        .toList());
        Path script = Files.writeString(folder.resolve("formants.praat"), SCRIPT);
        List<String> lines = bench.command("praat", "praat", "--run", script)
                .run()
                .output()
                .lines()
                .toList();
        double[][] hertz = new double[3][seconds.length];
        for (int i = 0; i < 3 * seconds.length; i++) {
            hertz[i % 3][i / 3] = lines.get(i).contains("undefined") ? Double.NaN : Double.parseDouble(lines.get(i));
        }
        return hertz;
    }
}
