package dev.voicejar.model;

import java.util.List;

/**
 * Context-dependent hidden semi-Markov models: every phone passes through five states, each with an explicit duration.
 *
 * @param durations predicts the frames spent in each of the states
 * @param streams one per {@link StreamKind}, in that order
 */
public record AcousticModel(SignalFormat format, Forest durations, List<StreamModel> streams) {
    public static final int STATES = 5;

    public AcousticModel {
        streams = List.copyOf(streams);
        expect("duration values", STATES, durations.width());
        expect("streams", StreamKind.values().length, streams.size());
        for (StreamKind kind : StreamKind.values()) {
            StreamModel stream = streams.get(kind.ordinal());
            expect("states", STATES, stream.states().size());
            expect("gains", kind.width(format), stream.globalVariance().gain().length);
            for (Forest state : stream.states()) {
                expect("values per observation", DeltaWindows.COUNT * kind.width(format), state.width());
            }
        }
    }

    public StreamModel stream(StreamKind kind) {
        return streams.get(kind.ordinal());
    }

    private static void expect(String what, int expected, int actual) {
        if (expected != actual) {
            throw new IllegalArgumentException("expected " + expected + " " + what + ", found " + actual);
        }
    }
}
