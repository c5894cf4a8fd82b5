package dev.voicejar.model;

import java.util.Arrays;

/**
 * The frames of one stream.
 *
 * @param values {@code [dimension][frame]}; zero where a frame is absent
 * @param present whether each frame has values
 */
public record Track(float[][] values, boolean[] present) {
    /** Returns a track in which no frame is absent. */
    public static Track dense(float[][] values) {
        boolean[] present = new boolean[values[0].length];
        Arrays.fill(present, true);
        return new Track(values, present);
    }

    public int width() {
        return values.length;
    }

    public int frames() {
        return present.length;
    }

    /** Whether a frame and both its neighbours are present, so that its deltas are defined. */
    public boolean isInterior(int frame) {
        return frame > 0 && frame + 1 < present.length && present[frame - 1] && present[frame] && present[frame + 1];
    }

    /** Returns a copy of the frames from {@code from} up to {@code to}. */
    public Track slice(int from, int to) {
        float[][] part = new float[values.length][];
        for (int d = 0; d < part.length; d++) {
            part[d] = Arrays.copyOfRange(values[d], from, to);
        }
        return new Track(part, Arrays.copyOfRange(present, from, to));
    }
}
