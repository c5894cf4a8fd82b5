package dev.voicejar.codec;

import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.Track;
import java.util.Arrays;

/**
 * Fits a block's offset, and then each phone's gain and transfer vector in turn, to a recording. A phone is
 * fitted as if the speech ended with it, and makes up for what quantising the ones before it left.
 *
 * <p>Covariances are diagonal, so each cepstrum is a problem of its own. Let r be what is left of the recording with
 * the phone unshifted, a the trajectory's response to shifting the phone by one, and v the precisions within the phone.
 * The best shift is a.r / a.a by {@link Criterion#MSE} and v.r / v.a by {@link Criterion#ML}. By {@link Criterion#MML}
 * a is 1, and r is measured from the states' means. Each criterion is a parabola about its best shift, whose curvature
 * is the divisor, so with those weights the nearest entry of a codebook is the best one by the same criterion.
 */
public final class TransferFit {
    /** A shift has all but died away this far from its phone. */
    private static final int REACH_FRAMES = 16;

    /** A half would restore all the variance, but much of it is noise, and to stretch what is there only adds error. */
    private static final double CONTRAST_POWER = 0.2;

    private final CodecTables tables;
    private final Block block;
    private final Criterion criterion;
    private final Rendition rendition;

    /** {@code [m][frame]}: what the transfer vectors should add. */
    private final float[][] wanted;

    /** Sets the block's offset. Its phones and durations must be settled. */
    public TransferFit(CodecTables tables, Block block, Track spectrum, Criterion criterion) {
        this.tables = tables;
        this.block = block;
        this.criterion = criterion;
        rendition = new Rendition(tables, block);
        float[][] generated = rendition.unadapted.get(StreamKind.SPECTRUM).values();
        wanted = new float[generated.length][spectrum.frames()];
        for (int m = 0; m < wanted.length; m++) {
            float sum = 0;
            int spoken = 0;
            for (int t = 0; t < spectrum.frames(); t++) {
                float heard = spectrum.values()[m][t];
                wanted[m][t] = heard
                        - (criterion == Criterion.MML ? rendition.frames[t].mean()[m] : generated[m][t]);
                if (block.phones[rendition.phoneOfFrame[t]] != PhoneSet.SILENCE) {
                    sum += heard - generated[m][t];
                    spoken++;
                }
            }
            block.offset[m] = Block.steps(sum / Math.max(1, spoken), Block.OFFSET_STEP);
            Lanes.affine(wanted[m], 1, wanted[m], -Block.OFFSET_STEP * block.offset[m], spectrum.frames());
        }
    }

    /** Returns the entry that is nearest a vector under these weights, and takes it from the vector. */
    public static int takeNearest(float[][] codebook, float[] vector, float[] weights) {
        int nearest = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int entry = 0; entry < codebook.length; entry++) {
            float distance = 0;
            for (int m = 1; m < vector.length; m++) {
                float miss = vector[m] - codebook[entry][m];
                distance += weights[m] * miss * miss;
            }
            if (distance < least) {
                least = distance;
                nearest = entry;
            }
        }
        Lanes.addScaled(vector, -1, codebook[nearest], vector.length);
        return nearest;
    }

    /** Sets the block's gains, which do not depend on the depth, and its entries. */
    public void quantise(int depth) {
        for (int n = 0; n < block.phones.length; n++) {
            float[] weights = new float[wanted.length];
            float[] left = best(n, weights);
            block.gains[n] = Block.steps(left[0], Block.GAIN_STEP);
            block.entries[n] = new int[Block.layers(depth, n)];
            for (int layer = 0; layer < block.entries[n].length; layer++) {
                block.entries[n][layer] = takeNearest(tables.codebook(layer, block.phones[n]), left, weights);
            }
            rendition.shift(tables, block, n);
        }
    }

    /** What cannot be sent leaves the spectrum flatter than the recording's. Sets the contrast that makes up for it. */
    void matchContrast(Track spectrum) {
        float[][] deviations = rendition.deviations();
        double ratios = 0;
        for (int m = Rendition.FIRST_STRETCHED; m < deviations.length; m++) {
            double heard = 1e-9;
            double made = 1e-9;
            for (int t = 0; t < spectrum.frames(); t++) {
                if (block.phones[rendition.phoneOfFrame[t]] != PhoneSet.SILENCE) {
                    float deviation = spectrum.values()[m][t] - rendition.mean[m] - Block.OFFSET_STEP * block.offset[m];
                    heard += deviation * deviation;
                    made += deviations[m][t] * deviations[m][t];
                }
            }
            ratios += ExactMath.log(heard / made);
        }
        double stretch = ExactMath.exp(CONTRAST_POWER * ratios / (deviations.length - Rendition.FIRST_STRETCHED));
        int steps = Block.steps((float) stretch - 1, Block.CONTRAST_STEP);
        block.contrast = Math.max(0, Math.min(steps, (1 << Block.CONTRAST_BITS) - 1));
    }

    /** Shifts a phone by what is best given the shifts before it, and returns that. Fills in its weights. */
    public float[] best(int phone, float[] weights) {
        int first = rendition.starts[phone * Block.STATES];
        int to = rendition.starts[(phone + 1) * Block.STATES];
        int from = Math.max(0, first - REACH_FRAMES);
        float[] shift = rendition.shifts[phone];
        float[] best = new float[wanted.length];
        Arrays.fill(shift, 0);
        float[][] others = rendition.response(rendition.shifts, from, to);
        float[][] alone = new float[block.phones.length][];
        Arrays.fill(alone, shift.clone());
        Arrays.fill(shift, 0, best.length, 1);
        alone[phone] = shift;
        float[][] unit = rendition.response(alone, from, to);
        for (int m = 0; m < best.length; m++) {
            float pull = 0;
            for (int t = from; t < to; t++) {
                float a = unit[m][t - from];
                float v = t >= first ? 1 / rendition.frames[t].variance()[m] : 0;
                float weight = criterion == Criterion.MSE ? a : v;
                pull += weight * (wanted[m][t] - (criterion == Criterion.MML ? 0 : others[m][t - from]));
                weights[m] += weight * (criterion == Criterion.MML ? 1 : a);
            }
            best[m] = pull / weights[m];
            shift[m] = best[m];
        }
        return best;
    }
}
