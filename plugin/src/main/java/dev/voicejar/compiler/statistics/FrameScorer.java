package dev.voicejar.compiler.statistics;

import dev.voicejar.model.Track;

/** A distribution over the frames of one stream. */
public interface FrameScorer {
    /** Writes the log density of the frames from {@code from} up to {@code to} to the same places in {@code scores}. */
    void score(Track observations, int from, int to, float[] scores);
}
