package dev.voicejar.model;

import java.util.List;

/** For each state of a phone, what predicts one stream's observations (see {@link DeltaWindows}) from its context. */
public record StreamModel(List<Forest> states, GlobalVariance globalVariance) {
    public StreamModel {
        states = List.copyOf(states);
    }
}
