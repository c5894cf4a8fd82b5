package dev.voicejar.benchmarks;

import java.io.IOException;
import java.util.Arrays;

/** Repeats measurements and sums them up. */
final class Timing {
    interface Measurement {
        double take() throws IOException;
    }

    private Timing() {}

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return since(start);
    }

    /** Does the work at least once, and until the time is up. */
    static void warmUp(double seconds, Runnable work) {
        long start = System.nanoTime();
        do {
            work.run();
        } while (since(start) < seconds);
    }

    static double median(int repeats, Measurement measurement) throws IOException {
        double[] values = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            values[i] = measurement.take();
        }
        return median(values);
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
