package dev.voicejar.compiler.control;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.control.ControlSpace;
import dev.voicejar.model.Track;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A corpus's control stream, and what its axes mean. The maps are those of {@link ControlSpace}.
 *
 * @param tracks gives the axes of any clip that {@link ControlCorpus} lists, from any thread; the caller may change them
 * @param names of the axes, and then of the other controls
 */
public record ControlSource(
        Function<Clip, Track> tracks,
        List<String> names,
        float[][] toControls,
        float[][] fromFace,
        float[][] toFace,
        float[][] toMouth) {
    /** Returns the map that gives the axes as they are. */
    static float[][] identity(int axes) {
        float[][] map = new float[axes][axes + 1];
        IntStream.range(0, axes).forEach(axis -> map[axis][axis] = 1);
        return map;
    }

    static float[] frame(Track track, int frame) {
        float[] values = new float[track.width()];
        for (int d = 0; d < values.length; d++) {
            values[d] = track.values()[d][frame];
        }
        return values;
    }
}
