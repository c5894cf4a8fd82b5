package dev.voicejar.compiler.work;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Reports a long stage in whole lines, a few seconds apart, which reads as well in a CI log as in a terminal. */
public final class Progress {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Log log;
    private final String stage;
    private final long total;
    private final LongSupplier nanos;
    private final long start;
    private long reported;
    private long done;

    /** Starts a stage of {@code total} steps that take about equally long. */
    public Progress(Log log, String stage, long total) {
        this(log, stage, total, System::nanoTime);
    }

    Progress(Log log, String stage, long total, LongSupplier nanos) {
        this.log = log;
        this.stage = stage;
        this.total = total;
        this.nanos = nanos;
        this.start = nanos.getAsLong();
        this.reported = start;
    }

    public synchronized void advance(long steps) {
        done += steps;
        long now = nanos.getAsLong();
        if (now - reported >= INTERVAL_NANOS && done > 0 && done < total) {
            reported = now;
            double secondsLeft = (now - start) / 1e9 * (total - done) / done;
            log.info(stage + ": " + 100 * done / total + "%, about " + time(Math.max(1, secondsLeft)) + " left");
        }
    }

    /** Ends the stage with a line that says what came of it and how long it took. */
    public void finish(String outcome) {
        log.info(stage + ": " + outcome + " (" + time((nanos.getAsLong() - start) / 1e9) + ")");
    }

    /** Returns a length of time as people say it. */
    public static String time(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 10) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        return whole < 120 ? whole + " s" : whole / 60 + " min " + whole % 60 + " s";
    }
}
