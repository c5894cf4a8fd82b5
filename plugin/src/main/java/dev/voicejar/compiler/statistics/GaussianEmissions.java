package dev.voicejar.compiler.statistics;

import dev.voicejar.model.Track;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Scores frames under states that have a {@link Density} or a {@link Mixture} for each of several streams. A state that is asked for one
 * frame will soon be asked for the next, so a block of them is scored at once and kept.
 */
public final class GaussianEmissions implements Emissions {
    private static final int BLOCK_FRAMES = 128;

    private final List<Track> streams;
    private final IntFunction<List<? extends FrameScorer>> densities;
    private final float scale;
    private final float[][] blocks;
    private final int[] blockStarts;
    private final float[] scores;

    /**
     * Prepares to score.
     *
     * @param densities gives a state's density for each stream
     * @param scale a factor on every log density; below 1 it allows for frames that are not independent
     */
    public GaussianEmissions(
            List<Track> streams, int states, IntFunction<List<? extends FrameScorer>> densities, float scale) {
        this.streams = streams;
        this.densities = densities;
        this.scale = scale;
        blocks = new float[states][];
        blockStarts = new int[states];
        scores = new float[frames()];
    }

    @Override
    public int frames() {
        return streams.get(0).frames();
    }

    @Override
    public double logDensity(int state, int frame) {
        int offset = frame - blockStarts[state];
        if (blocks[state] == null || offset < 0 || offset >= BLOCK_FRAMES) {
            scoreBlock(state, frame);
            offset = 0;
        }
        return blocks[state][offset];
    }

    private void scoreBlock(int state, int from) {
        int to = Math.min(from + BLOCK_FRAMES, frames());
        if (blocks[state] == null) {
            blocks[state] = new float[BLOCK_FRAMES];
        }
        float[] block = blocks[state];
        Arrays.fill(block, 0);
        blockStarts[state] = from;
        List<? extends FrameScorer> own = densities.apply(state);
        for (int s = 0; s < streams.size(); s++) {
            own.get(s).score(streams.get(s), from, to, scores);
            for (int t = from; t < to; t++) {
                block[t - from] += scale * scores[t];
            }
        }
    }
}
