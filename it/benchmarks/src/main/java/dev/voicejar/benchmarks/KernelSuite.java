package dev.voicejar.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Every JMH benchmark, with the JIT's vectoriser on and off, and what each allocates. */
final class KernelSuite implements Suite {
    private static final int WARM_UPS = 4;
    private static final int MEASUREMENTS = 6;

    @Override
    public String name() {
        return "kernels";
    }

    @Override
    public List<String> columns() {
        return List.of(
                "Kernel",
                "Microseconds",
                "With `-XX:-UseSuperWord`",
                "Speed-up",
                "Bytes allocated",
                "With `-XX:-UseSuperWord`");
    }

    @Override
    public void run(Bench bench, Table table) throws IOException {
        SortedMap<String, RunResult> vector = measure(bench, "vector", "-XX:+UseSuperWord");
        SortedMap<String, RunResult> scalar = measure(bench, "scalar", "-XX:-UseSuperWord");
        vector.forEach((kernel, on) -> {
            RunResult off = Objects.requireNonNull(scalar.get(kernel));
            double speedUp =
                    off.getPrimaryResult().getScore() / on.getPrimaryResult().getScore();
            table.row(kernel, time(on), time(off), Table.format("%.1f", speedUp), bytes(on), bytes(off));
        });
        table.note("Figures are for one operation on synthetic data, with JMH's 99.9% confidence interval."
                + " The bytes include what JMH itself allocates in an iteration, shared among its operations.");
    }

    private static SortedMap<String, RunResult> measure(Bench bench, String name, String flag) throws IOException {
        Path log = bench.scratch().kept("logs").resolve("kernels-" + name + ".log");
        System.err.println("Running " + log);
        TimeValue iteration =
                TimeValue.microseconds(Math.round(1e6 * bench.options().kernelSeconds / (WARM_UPS + MEASUREMENTS)));
        Runner runner = new Runner(new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs(flag)
                .warmupIterations(WARM_UPS)
                .warmupTime(iteration)
                .measurementIterations(MEASUREMENTS)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build());
        try {
            SortedMap<String, RunResult> results = new TreeMap<>();
            runner.run().forEach(result -> results.put(result.getPrimaryResult().getLabel(), result));
            return results;
        } catch (RunnerException e) {
            throw new IOException(log + ": " + e.getMessage(), e);
        }
    }

    private static String time(RunResult run) {
        Result<?> time = run.getPrimaryResult();
        return Table.format("%.1f +/- %.1f", time.getScore(), time.getScoreError());
    }

    private static String bytes(RunResult run) {
        Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
        return bytes == null ? "not measured" : Table.format("%.2f", bytes.getScore());
    }
}
