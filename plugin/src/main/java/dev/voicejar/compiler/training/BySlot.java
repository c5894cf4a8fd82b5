package dev.voicejar.compiler.training;

import dev.voicejar.model.StreamKind;
import java.util.List;
import java.util.function.Function;

/** A value for each of a set of slots, in a fixed order. */
public record BySlot<T>(List<Slot> slots, List<T> values) {
    public static <T> BySlot<T> of(List<Slot> slots, Function<Slot, T> value) {
        return new BySlot<>(slots, slots.stream().map(value).toList());
    }

    public T get(Slot slot) {
        return values.get(slots.indexOf(slot));
    }

    public T get(StreamKind stream, int state) {
        return get(new Slot(stream, state));
    }
}
