package dev.voicejar.compiler.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The middle and the width of some values, which a minority of wild ones cannot move.
 *
 * @param deviation the standard deviation of the Gaussian that has their median absolute deviation
 */
public record Median(double value, double deviation) {
    /** The median absolute deviation of a standard Gaussian. */
    private static final double GAUSSIAN = 0.6745;

    /** Takes at least one value. */
    public static Median of(double[] values) {
        double median = median(Arrays.stream(values));
        return new Median(median, median(Arrays.stream(values).map(x -> Math.abs(x - median))) / GAUSSIAN);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
