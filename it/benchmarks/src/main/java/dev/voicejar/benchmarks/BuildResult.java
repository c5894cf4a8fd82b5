package dev.voicejar.benchmarks;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A finished build: its jar as it was then, and what its log says. */
record BuildResult(Command.Result run, Path jar, int jarBytes, String sha256) {
    private static final Pattern STAGE = Pattern.compile("\\[INFO] (\\w+): .* \\(((?:\\d+ min )?[\\d.]+ s)\\)");
    private static final Pattern ANALYSED = Pattern.compile("(\\d+) recording\\(s\\) analysed");
    private static final Pattern DAMAGED = Pattern.compile("cache entry is damaged");

    String wall() {
        return Table.seconds(run.wallSeconds());
    }

    String cpu() {
        return Table.seconds(run.cpuSeconds());
    }

    String size() {
        return Table.format("%,d KB", jarBytes / 1024);
    }

    /** Returns each stage that logged its time, with that time. */
    String stages() {
        return STAGE.matcher(run.output())
                .results()
                .map(stage -> stage.group(1) + " " + stage.group(2))
                .collect(Collectors.joining(", "));
    }

    /** Returns how many recordings were analysed rather than taken from the cache. */
    int analysed() {
        return ANALYSED.matcher(run.output())
                .results()
                .mapToInt(count -> Integer.parseInt(count.group(1)))
                .sum();
    }

    boolean noticedDamage() {
        return DAMAGED.matcher(run.output()).find();
    }

    boolean sameJarAs(BuildResult other) {
        return sha256.equals(other.sha256);
    }

    double timesAsLongAs(Command.Result other) {
        return run.wallSeconds() / other.wallSeconds();
    }
}
