package dev.voicejar.model;

import java.util.List;

/** For each state of a phone, what predicts one stream's observations (see {@link DeltaWindows}) from its context. */
public record StreamModel(List<Forest> states, GlobalVariance globalVariance) {
    public StreamModel {
        states = List.copyOf(states);
    }

    /** Returns the number of values in a frame, without deltas. */
    public int width() {
        return globalVariance.gain().length;
    }
}
