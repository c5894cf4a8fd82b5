package dev.voicejar.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Another program, run and timed. Its output goes to a log. */
final class Command {
    /** The shell's status for a program that it cannot find. */
    static final int NOT_FOUND = 127;

    /** Java cannot ask an ended process for its CPU time, but the shell that waited for it can. */
    private static final String TIMED = "file=$1; shift; \"$@\" </dev/null; status=$?; times >\"$file\"; exit $status";

    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m\\s*([\\d.,]+)s");
    private static final int POLL_MILLIS = 10;

    private final Path log;
    private final Path times;
    private final ProcessBuilder builder;

    /** How a run ended. CPU time is user and system time, with that of the program's children. */
    record Result(int status, double wallSeconds, double cpuSeconds, String output, Path log) {
        Result orThrow() throws IOException {
            if (status != 0) {
                String reason = output.lines()
                        .filter(line -> line.startsWith("[ERROR]"))
                        .findFirst()
                        .orElse("");
                throw new IOException(log + ": the program ended with status " + status + ". " + reason);
            }
            return this;
        }

        /** Returns the last line, which is clear of whatever a JVM says as it starts. */
        String lastLine() {
            return output.strip().lines().reduce("", (earlier, later) -> later);
        }
    }

    interface Condition {
        boolean holds() throws IOException;
    }

    Command(Path log, Object... words) {
        this.log = log;
        times = log.resolveSibling("times");
        builder = new ProcessBuilder("sh", "-c", TIMED, "sh", times.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Arrays.stream(words).forEach(word -> builder.command().add(word.toString()));
    }

    static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    Command with(String word) {
        builder.command().add(word);
        return this;
    }

    Command environment(String name, String value) {
        builder.environment().put(name, value);
        return this;
    }

    /** Runs a program that must succeed. */
    Result run() throws IOException {
        return attempt().orThrow();
    }

    Result attempt() throws IOException {
        announce();
        long start = System.nanoTime();
        int status = builder.start().onExit().join().exitValue();
        double wallSeconds = Timing.since(start);
        return new Result(
                status, wallSeconds, cpuSeconds(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8), log);
    }

    /** Kills the program, with no chance to tidy up, as soon as a condition holds. */
    void killWhen(Condition condition) throws IOException {
        announce();
        Process shell = builder.start();
        try {
            while (!condition.holds()) {
                if (shell.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    throw new IOException(log + ": the program ended before it could be killed.");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(log + ": interrupted.");
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        if (shell.onExit().join().exitValue() == 0) {
            throw new IOException(log + ": the program ended before it could be killed.");
        }
    }

    private void announce() {
        System.err.println("Running " + log);
    }

    private double cpuSeconds() throws IOException {
        return MINUTES_AND_SECONDS
                .matcher(Files.readString(times))
                .results()
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1))
                        + Double.parseDouble(time.group(2).replace(',', '.')))
                .sum();
    }
}
