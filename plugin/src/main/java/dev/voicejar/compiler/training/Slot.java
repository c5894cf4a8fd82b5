package dev.voicejar.compiler.training;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.StreamKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that a phone's context predicts, each by a forest of its own: a stream in a state, or the states'
 * durations. Training treats them all alike.
 *
 * @param stream none for the durations
 */
record Slot(int index, @Nullable StreamKind stream, int state) {
    /** Each stream's states in order, and last the durations. */
    static final List<Slot> ALL = all();

    static final Slot DURATIONS = ALL.get(ALL.size() - 1);

    static Slot of(StreamKind stream, int state) {
        return ALL.get(stream.ordinal() * AcousticModel.STATES + state);
    }

    TreeSettings settings() {
        return stream == null ? TreeSettings.ofDurations() : TreeSettings.of(stream);
    }

    private static List<Slot> all() {
        List<Slot> slots = new ArrayList<>();
        for (StreamKind stream : StreamKind.values()) {
            for (int state = 0; state < AcousticModel.STATES; state++) {
                slots.add(new Slot(slots.size(), stream, state));
            }
        }
        slots.add(new Slot(slots.size(), null, 0));
        return List.copyOf(slots);
    }
}
