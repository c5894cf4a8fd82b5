package dev.voicejar.analysis;

import dev.voicejar.model.Track;
import java.util.Arrays;

/**
 * Chooses for every frame a candidate, or "unvoiced", along the cheapest path. A candidate is cheap when it is strong,
 * loud, within the speaker's range and close to the one before it.
 */
public final class PitchTracker {
    private static final int UNVOICED = PitchCandidates.COUNT;
    private static final double IMPOSSIBLE = 1e9;

    /** The strength at which a frame of {@link #NEUTRAL_DECIBELS} is as likely voiced as not. */
    private static final double NEUTRAL_STRENGTH = 0.63;

    private static final double NEUTRAL_DECIBELS = -35;
    private static final double COST_PER_DECIBEL = 0.035;
    private static final double COST_PER_LOG_BELOW = 0.03;
    private static final double COST_PER_LOG_OUTSIDE = 3;
    private static final double COST_PER_LOG_JUMP = 4;
    private static final double COST_OF_SWITCH = 0.8;

    private PitchTracker() {}

    /** Returns log F0, absent where unvoiced. The speaker seldom goes below {@code low} or above {@code high}. */
    public static Track track(PitchCandidates candidates, double low, double high) {
        int frames = candidates.frames();
        byte[] cameFrom = new byte[frames * (UNVOICED + 1)];
        double[] before = new double[UNVOICED + 1];
        double[] now = new double[UNVOICED + 1];
        Arrays.fill(before, 0, UNVOICED, IMPOSSIBLE);
        for (int t = 0; t < frames; t++) {
            for (int choice = 0; choice <= UNVOICED; choice++) {
                double local = choice == UNVOICED ? 0 : cost(candidates, low, high, choice, t);
                int best = UNVOICED;
                now[choice] = before[UNVOICED] + (choice == UNVOICED ? 0 : COST_OF_SWITCH);
                for (int last = 0; last < UNVOICED && t > 0 && local < IMPOSSIBLE; last++) {
                    double step = choice == UNVOICED
                            ? COST_OF_SWITCH
                            : COST_PER_LOG_JUMP
                                    * Math.abs(candidates.logF0()[choice][t]
                                            - candidates.logF0()[last][t - 1]);
                    if (before[last] + step < now[choice]) {
                        now[choice] = before[last] + step;
                        best = last;
                    }
                }
                now[choice] += local;
                cameFrom[t * (UNVOICED + 1) + choice] = (byte) best;
            }
            System.arraycopy(now, 0, before, 0, now.length);
        }
        return traceBack(candidates, cameFrom, before);
    }

    private static double cost(PitchCandidates candidates, double low, double high, int choice, int frame) {
        double strength = candidates.strength()[choice][frame];
        if (strength == 0) {
            return IMPOSSIBLE;
        }
        double logF0 = candidates.logF0()[choice][frame];
        double middle = (low + high) / 2;
        return NEUTRAL_STRENGTH
                - strength
                + COST_PER_DECIBEL * (NEUTRAL_DECIBELS - candidates.levelDecibels()[frame])
                + COST_PER_LOG_BELOW * (middle - logF0)
                + COST_PER_LOG_OUTSIDE * (logF0 < low ? low - logF0 : logF0 > high ? logF0 - high : 0);
    }

    private static Track traceBack(PitchCandidates candidates, byte[] cameFrom, double[] finalCosts) {
        int choice = UNVOICED;
        for (int c = 0; c < UNVOICED; c++) {
            choice = finalCosts[c] < finalCosts[choice] ? c : choice;
        }
        Track pitch = new Track(new float[1][candidates.frames()], new boolean[candidates.frames()]);
        for (int t = candidates.frames() - 1; t >= 0; t--) {
            if (choice != UNVOICED) {
                pitch.present()[t] = true;
                pitch.values()[0][t] = candidates.logF0()[choice][t];
            }
            choice = cameFrom[t * (UNVOICED + 1) + choice];
        }
        return pitch;
    }
}
