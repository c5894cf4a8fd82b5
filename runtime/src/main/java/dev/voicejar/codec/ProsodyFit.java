package dev.voicejar.codec;

import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Track;
import dev.voicejar.recognition.Segment;
import java.util.Arrays;
import java.util.List;

/** Fits a block's state durations, voicing and F0 to a recording whose phones are known. */
public final class ProsodyFit {
    /** The squared error of the cepstra, summed over frames, that a bit of duration must save. */
    private static final float ERROR_PER_BIT = 0.4f;

    /** Keeps the difference of any two knots within what can be sent. */
    private static final int FURTHEST_KNOT = Block.MOST / 4;

    private ProsodyFit() {}

    /** Takes segments, in ticks, that cover the tracks from their first frame. */
    public static Block of(CodecTables tables, List<Segment> segments, Track spectrum, Track pitch) {
        Block block = new Block(segments.size(), spectrum.width());
        for (int n = 0; n < segments.size(); n++) {
            block.phones[n] = segments.get(n).phone();
        }
        byte[][] contexts = Rendition.contexts(block.phones);
        for (int n = 0, tick = 0; n < segments.size(); tick += segments.get(n++).frames()) {
            Track own = spectrum.slice(
                    Block.TICK_FRAMES * tick,
                    Block.TICK_FRAMES * (tick + segments.get(n).frames()));
            divide(tables, block, n, errors(tables.model(), contexts, n, own));
        }
        int[] starts = block.starts();
        for (int i = 0; i < block.voiced.length; i++) {
            int votes = 0;
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                votes += pitch.present()[t] ? 1 : -1;
            }
            block.voiced[i] = votes >= 0;
        }
        placeKnots(block, pitch);
        return block;
    }

    /**
     * Returns {@code [state][tick]}: the squared error of a phone's ticks up to that one, if they were all in that
     * state. An error that all the states share does not count, since the transfer vector will take it away.
     */
    private static float[][] errors(AcousticModel model, byte[][] contexts, int phone, Track spectrum) {
        float[][] means = new float[Block.STATES][];
        float[] shared = new float[spectrum.width()];
        for (int s = 0; s < means.length; s++) {
            means[s] =
                    Rendition.state(model, contexts, phone * Block.STATES + s).mean();
            Lanes.addScaled(shared, -1f / means.length, means[s], shared.length);
        }
        for (int m = 0; m < shared.length; m++) {
            for (float value : spectrum.values()[m]) {
                shared[m] += value / spectrum.frames();
            }
        }
        float[][] errors = new float[means.length][spectrum.frames() / Block.TICK_FRAMES + 1];
        for (int s = 0; s < means.length; s++) {
            float sum = 0;
            for (int t = 0; t < spectrum.frames(); t++) {
                for (int m = 0; m < shared.length; m++) {
                    float miss = spectrum.values()[m][t] - shared[m] - means[s][m];
                    sum += miss * miss;
                }
                errors[s][t / Block.TICK_FRAMES + 1] = sum;
            }
        }
        return errors;
    }

    /** Shares a phone's ticks among its states at the least cost in error and bits together. */
    private static void divide(CodecTables tables, Block block, int phone, float[][] errors) {
        int length = errors[0].length - 1;
        int[][] taken = new int[Block.STATES][length + 1];
        float[] costs = new float[length + 1];
        Arrays.fill(costs, 1, costs.length, Float.POSITIVE_INFINITY);
        for (int s = 0; s < Block.STATES; s++) {
            byte[] odds = tables.odds()[Block.DURATION][block.phones[phone] * Block.STATES + s];
            float[] bits = ArithmeticCoder.lengths(odds, length + 1);
            for (int end = length; end >= 0; end--) {
                costs[end] += ERROR_PER_BIT * bits[0];
                for (int start = 0; start < end; start++) {
                    float cost = costs[start] + errors[s][end] - errors[s][start] + ERROR_PER_BIT * bits[end - start];
                    if (cost < costs[end]) {
                        costs[end] = cost;
                        taken[s][end] = end - start;
                    }
                }
            }
        }
        for (int s = Block.STATES - 1; s >= 0; length -= taken[s--][length]) {
            block.ticks[phone * Block.STATES + s] = taken[s][length];
        }
    }

    /** A knot is the mean of the voiced frames about it, of which the nearest count by far the most. */
    private static void placeKnots(Block block, Track pitch) {
        block.knots = new int[pitch.frames() / Block.KNOT_FRAMES + 2];
        for (int k = 0, last = 0; k < block.knots.length; k++) {
            int middle = k * Block.KNOT_FRAMES;
            double sum = 0;
            double weights = 0;
            for (int t = Math.max(0, middle - 2 * Block.KNOT_FRAMES);
                    t < Math.min(middle + 2 * Block.KNOT_FRAMES, pitch.frames());
                    t++) {
                double weight = pitch.present()[t] ? ExactMath.exp(-Math.abs(t + 0.5 - middle) / 1.5) : 0;
                sum += weight * (pitch.values()[0][t] - Block.PITCH_ORIGIN) / Block.PITCH_STEP;
                weights += weight;
            }
            last = weights > 0 ? (int) Math.round(sum / weights) : last;
            block.knots[k] = Math.max(-FURTHEST_KNOT, Math.min(last, FURTHEST_KNOT));
        }
    }
}
