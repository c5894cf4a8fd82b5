package dev.voicejar.model;

import java.util.ArrayList;
import java.util.List;

/** A stretch of speech as one track per {@link StreamKind}, in that order, all of one length. */
public record Acoustics(List<Track> tracks) {
    public Track get(StreamKind kind) {
        return tracks.get(kind.ordinal());
    }

    public int frames() {
        return tracks.get(0).frames();
    }

    /** Returns a copy of the frames from {@code from} up to {@code to}. */
    public Acoustics slice(int from, int to) {
        List<Track> parts = new ArrayList<>();
        for (Track track : tracks) {
            parts.add(track.slice(from, to));
        }
        return new Acoustics(parts);
    }
}
