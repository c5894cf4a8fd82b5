package dev.voicejar.compiler.alignment;

import dev.voicejar.compiler.statistics.Emissions;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.Track;
import java.util.stream.IntStream;

/**
 * Emissions under which a clip's ends, well away from its first and last loud sound, can only be silence. Without them,
 * in a corpus whose sentences start with few different phones, those phones learn the breath that comes before.
 */
final class SilentEnds implements Emissions {
    /** Loud is nearer the clip's loudest level than this share of the way from its quietest. */
    private static final float LOUD = 0.55f;

    /** A click is loud for less time than this. */
    private static final int VOWEL_FRAMES = 8;

    /** The quiet phones that may start a sentence last less than this, and those that may end one less than twice it. */
    private static final int MARGIN_FRAMES = 30;

    /** What a frame loses by being speech there. It is finite, so that a path always exists. */
    private static final double PENALTY = 2;

    private final Emissions emissions;
    private final int from;
    private final int to;

    SilentEnds(Emissions emissions, Track observations) {
        this.emissions = emissions;
        boolean[] quiet = AlignmentFeatures.below(observations, LOUD);
        int[] starts = IntStream.rangeClosed(0, quiet.length - VOWEL_FRAMES)
                .filter(start -> IntStream.range(start, start + VOWEL_FRAMES).noneMatch(t -> quiet[t]))
                .toArray();
        from = starts.length == 0 ? 0 : starts[0] - MARGIN_FRAMES;
        to = starts.length == 0 ? quiet.length : starts[starts.length - 1] + VOWEL_FRAMES + 2 * MARGIN_FRAMES;
    }

    @Override
    public int frames() {
        return emissions.frames();
    }

    @Override
    public double logDensity(int state, int frame) {
        boolean misplaced = (frame < from || frame > to) && state / AcousticModel.STATES != PhoneSet.SILENCE;
        return emissions.logDensity(state, frame) - (misplaced ? PENALTY : 0);
    }
}
