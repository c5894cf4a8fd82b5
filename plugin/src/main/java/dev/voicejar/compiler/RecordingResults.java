package dev.voicejar.compiler;

import dev.voicejar.compiler.corpus.Utterance;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.compiler.work.MemoryBudget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * What a stage works out for each recording by itself, kept in the cache and read back on demand. A long recording is
 * used clip by clip, so the last few of those stay in memory. Safe to call from any thread.
 */
final class RecordingResults<T> {
    private static final int LONG_FRAMES = 6000;
    private static final int LONG_RECORDINGS_KEPT = 2;

    /** About what analysis holds at once, for each sample of a recording. */
    private static final int WORKING_BYTES_PER_SAMPLE = 16;

    private final Cache cache;
    private final String stage;
    private final int sampleRate;
    private final Function<Recording, byte[]> compute;
    private final Function<byte[], T> decode;
    private final MemoryBudget memory = new MemoryBudget();
    private final AtomicInteger computed = new AtomicInteger();
    private final Map<String, T> longRecordings = new LinkedHashMap<>();

    RecordingResults(
            Cache cache,
            String stage,
            int sampleRate,
            Function<Recording, byte[]> compute,
            Function<byte[], T> decode) {
        this.cache = cache;
        this.stage = stage;
        this.sampleRate = sampleRate;
        this.compute = compute;
        this.decode = decode;
    }

    /** Returns how many results were not in the cache. */
    int computed() {
        return computed.get();
    }

    /** Returns a result that is used once. */
    T whole(Recording recording) {
        return decode.apply(cache.get(cache.key(stage, List.of(recording.soundDigest(), "" + sampleRate)), () -> {
            computed.incrementAndGet();
            Utterance utterance = recording.utterance();
            long samples = (long) (utterance.seconds() * Math.max(utterance.sampleRate(), sampleRate));
            return memory.spend(WORKING_BYTES_PER_SAMPLE * samples, () -> compute.apply(recording));
        }));
    }

    /** Returns a result of which a clip is wanted. It must not be changed. */
    T forClip(Recording recording) {
        return recording.clip().frames() > LONG_FRAMES ? kept(recording) : whole(recording);
    }

    private synchronized T kept(Recording recording) {
        T result = longRecordings.remove(recording.id());
        result = result != null ? result : whole(recording);
        longRecordings.put(recording.id(), result);
        if (longRecordings.size() > LONG_RECORDINGS_KEPT) {
            longRecordings.remove(longRecordings.keySet().iterator().next());
        }
        return result;
    }
}
