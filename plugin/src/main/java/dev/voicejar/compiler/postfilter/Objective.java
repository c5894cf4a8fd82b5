package dev.voicejar.compiler.postfilter;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.model.Network;
import java.util.List;
import java.util.function.Function;

/** A loss over clips, and its gradient in the parameters of some networks. */
interface Objective {
    /**
     * The loss of one clip.
     *
     * @param steps the frames or phones that it is summed over
     * @param gradient shaped like the networks; empty if none was asked for
     */
    record Loss(double sum, int steps, List<Network> gradient) {}

    /** Returns the networks, whose parameters an optimiser changes in place. */
    List<Network> networks();

    /** Returns what gives a clip's loss at the parameters as they are now, with dropout and a gradient if learning. */
    Function<Visit, Loss> prepare(boolean learning);

    /** A clip, and the seed of its dropout this time. */
    record Visit(Alignment alignment, long seed) {}
}
