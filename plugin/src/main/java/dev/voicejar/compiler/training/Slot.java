package dev.voicejar.compiler.training;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Forest;
import dev.voicejar.model.StreamKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that a phone's context predicts, each by a forest of its own: a stream in a state, or the states'
 * durations. Training treats them all alike.
 *
 * @param stream none for the durations
 */
public record Slot(@Nullable StreamKind stream, int state) {
    public static final Slot DURATIONS = new Slot(null, 0);

    /** Returns each stream's states in order, and last the durations. */
    public static List<Slot> of(Collection<StreamKind> streams) {
        List<Slot> slots = new ArrayList<>();
        for (StreamKind stream : streams) {
            IntStream.range(0, AcousticModel.STATES).forEach(state -> slots.add(new Slot(stream, state)));
        }
        slots.add(DURATIONS);
        return List.copyOf(slots);
    }

    /** Returns the forest that a model has in this slot. */
    public Forest in(AcousticModel model) {
        return stream == null
                ? model.durations()
                : model.stream(stream).states().get(state);
    }

    /** Returns a number that no other slot has. */
    int number() {
        return stream == null ? 0 : 1 + stream.ordinal() * AcousticModel.STATES + state;
    }

    public TreeSettings settings() {
        return stream == null ? TreeSettings.DURATIONS : TreeSettings.of(stream);
    }
}
