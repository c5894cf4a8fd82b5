package dev.voicejar.compiler.control;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.Track;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What control is learned from and judged on.
 *
 * @param plain the voice's own model
 * @param training those of its training clips that have controls
 * @param heldOut likewise
 */
public record ControlCorpus(
        PhoneSet phones,
        Features features,
        AcousticModel plain,
        List<Alignment> training,
        List<Alignment> heldOut,
        ControlSource source) {
    /** Returns a clip's spectrum and controls. */
    Acoustics streams(Clip clip) {
        SortedMap<StreamKind, Track> tracks = new TreeMap<>();
        tracks.put(StreamKind.SPECTRUM, features.of(clip).get(StreamKind.SPECTRUM));
        tracks.put(StreamKind.CONTROL, source.tracks().apply(clip));
        return new Acoustics(tracks);
    }
}
