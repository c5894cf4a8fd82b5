package dev.voicejar.compiler.work;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Holds back large jobs while those that are running fill a third of the heap. One job may always run. */
public final class MemoryBudget {
    private static final int KILOBYTE = 1024;

    private final int kilobytes = (int) Math.min(Runtime.getRuntime().maxMemory() / 3 / KILOBYTE, Integer.MAX_VALUE);
    private final Semaphore free = new Semaphore(kilobytes, true);

    /** Runs a job that needs about this much memory, once there is room. */
    public <T> T spend(long bytes, Supplier<T> job) {
        int needed = (int) Math.min(bytes / KILOBYTE, kilobytes);
        free.acquireUninterruptibly(needed);
        try {
            return job.get();
        } finally {
            free.release(needed);
        }
    }
}
