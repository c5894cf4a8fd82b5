package dev.voicejar.visual;

import dev.voicejar.model.MotionSpace;
import dev.voicejar.model.Track;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The learned motion of one sentence, generated once, when it is first wanted. Safe to share between threads. */
public final class SentenceMotion {
    private final Supplier<Track> source;
    private @Nullable Track scores;

    public SentenceMotion(Supplier<Track> source) {
        this.source = source;
    }

    /** Returns the channels at a fractional frame. */
    float[] at(MotionSpace space, double frame) {
        Track track = scores();
        double within = Math.max(0, Math.min(frame, track.frames() - 1));
        int before = (int) within;
        return mix(
                space.channelsAt(track, before),
                space.channelsAt(track, Math.min(before + 1, track.frames() - 1)),
                (float) (within - before));
    }

    /** Moves values a share of the way to others, in place. */
    static float[] mix(float[] values, float[] others, float share) {
        for (int i = 0; i < values.length; i++) {
            values[i] += share * (others[i] - values[i]);
        }
        return values;
    }

    private synchronized Track scores() {
        if (scores == null) {
            scores = source.get();
        }
        return scores;
    }
}
