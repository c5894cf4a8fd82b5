package dev.voicejar.selection;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.Track;

/** Chosen units laid out in time, and what must be done to them so that they meet. */
public final class Splice {
    /** A gap in pitch, level or motion is spread over this many frames on each side of its join. */
    private static final int REACH = 12;

    /** A larger step in log F0 is creak or a tracking error, which shifting would make worse. */
    private static final float LARGEST_PITCH_GAP = 0.3f;

    private static final float LARGEST_LEVEL_GAP = 0.5f;

    private final UnitDatabase units;
    private final int[] chosen;
    private final int[] starts;

    /**
     * Lays units out.
     *
     * @param chosen as {@link Search#run} gives them
     * @param starts the frame of the speech at which each half starts, and then that at which the last one ends
     */
    public Splice(UnitDatabase units, int[] chosen, int[] starts) {
        this.units = units;
        this.chosen = chosen;
        this.starts = starts;
    }

    /** Whether a half comes from elsewhere than the one before it. */
    private boolean isJoin(int half) {
        return half > 0 && chosen[half] >= 0 && chosen[half - 1] >= 0 && chosen[half] != chosen[half - 1] + 1;
    }

    /**
     * Returns the sound.
     *
     * @param logPitch for each frame of the speech, the logarithm of a factor on F0; it is changed
     * @param logGain likewise, on the amplitude
     */
    float[] sound(Tape tape, SignalFormat format, float[] logPitch, float[] logGain) {
        for (int half = 1; half < chosen.length; half += 2) {
            if (isJoin(half) && !isPause(half)) {
                float level = gap(half, PointScale.ENERGY);
                close(logGain, starts[half], Math.max(-LARGEST_LEVEL_GAP, Math.min(level, LARGEST_LEVEL_GAP)));
            }
        }
        for (int half = 1; half < chosen.length; half++) {
            if (isJoin(half)
                    && units.edge(chosen[half], PointScale.PITCH) != PointScale.UNVOICED
                    && Math.abs(gap(half, PointScale.PITCH)) < LARGEST_PITCH_GAP) {
                close(logPitch, starts[half], gap(half, PointScale.PITCH));
            }
        }
        OverlapAdd sound = new OverlapAdd(format, logPitch, logGain);
        for (int half = 1; half < chosen.length && chosen[half] >= 0; ) {
            int end = half + 1;
            while (end < chosen.length && chosen[end] == chosen[end - 1] + 1 && to(end - 1) == from(end)) {
                end++;
            }
            Tape.Excerpt excerpt = tape.read(from(half) - OverlapAdd.MARGIN, to(end - 1) + OverlapAdd.MARGIN);
            for (; half < end; half++) {
                // A pause is never stretched: what it lacks is silence, on the side away from the speech.
                int lacking = isPause(half) ? starts[half + 1] - starts[half] - (to(half) - from(half)) : 0;
                int start = starts[half] + (half % 2 == 1 ? lacking : 0);
                sound.add(excerpt, from(half), to(half), start, start + starts[half + 1] - starts[half] - lacking);
            }
        }
        return sound.finish();
    }

    /** Returns the scores of the motion, with no step at any join. */
    public Track motion() {
        int components = units.motionWeights().length;
        float[][] scores = new float[components][starts[chosen.length]];
        for (int c = 0; c < components; c++) {
            float[] row = scores[c];
            float end = 0;
            for (int half = 1; half < chosen.length && chosen[half] >= 0; half++) {
                int length = starts[half + 1] - starts[half];
                float pace = (float) (to(half) - from(half)) / Math.max(1, length);
                for (int t = 0; t < length; t++) {
                    row[starts[half] + t] += units.score(c, from(half) + pace * t);
                }
                if (half > 1) {
                    close(row, starts[half], units.score(c, from(half)) - end);
                }
                end = units.score(c, to(half));
            }
        }
        return Track.dense(scores);
    }

    /** Returns how much a dimension of the points rises across the join before a half. */
    private float gap(int half, int dimension) {
        return (units.edge(chosen[half], dimension) - units.edge(chosen[half - 1] + 1, dimension))
                / units.scale().scale()[dimension];
    }

    /** Undoes a rise just before a frame, half on each side, by corrections that fade with the distance from it. */
    private static void close(float[] track, int frame, float rise) {
        for (int i = 0; i < REACH && rise != 0; i++) {
            float correction = rise / 2 * (1 - (i + 0.5f) / REACH);
            if (frame - 1 - i >= 0) {
                track[frame - 1 - i] += correction;
            }
            if (frame + i < track.length) {
                track[frame + i] -= correction;
            }
        }
    }

    private boolean isPause(int half) {
        return units.halves().phone(chosen[half]) == PhoneSet.SILENCE;
    }

    /** Returns the first frame of the tape that a half uses. A pause that is too long loses its middle. */
    private int from(int half) {
        int[] recorded = units.halves().starts();
        int unit = chosen[half];
        return isPause(half) && half % 2 == 1
                ? Math.max(recorded[unit], recorded[unit + 1] - (starts[half + 1] - starts[half]))
                : recorded[unit];
    }

    private int to(int half) {
        int end = units.halves().starts()[chosen[half] + 1];
        return isPause(half) ? Math.min(end, from(half) + starts[half + 1] - starts[half]) : end;
    }
}
