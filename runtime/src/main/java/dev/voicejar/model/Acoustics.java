package dev.voicejar.model;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** A stretch of speech as tracks of one length, in the order of their kinds. */
public record Acoustics(SortedMap<StreamKind, Track> tracks) {
    /** Takes a track for each of {@link StreamKind#BASIC}, in that order. */
    public Acoustics(List<Track> basic) {
        this(new TreeMap<>());
        for (int i = 0; i < basic.size(); i++) {
            tracks.put(StreamKind.BASIC.get(i), basic.get(i));
        }
    }

    public Track get(StreamKind kind) {
        return Objects.requireNonNull(tracks.get(kind), kind.name());
    }

    public int frames() {
        return get(tracks.firstKey()).frames();
    }

    /** Returns a copy of the frames from {@code from} up to {@code to}. */
    public Acoustics slice(int from, int to) {
        SortedMap<StreamKind, Track> parts = new TreeMap<>();
        for (StreamKind kind : tracks.keySet()) {
            parts.put(kind, get(kind).slice(from, to));
        }
        return new Acoustics(parts);
    }
}
