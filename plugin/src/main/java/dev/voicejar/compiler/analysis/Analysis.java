package dev.voicejar.compiler.analysis;

import dev.voicejar.analysis.PitchCandidates;
import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.Track;
import java.util.Arrays;
import java.util.List;

/**
 * All that is measured in one recording by itself.
 *
 * @param ownPitch log F0 within the range that this recording shows; the corpus as a whole gives a better one
 */
public record Analysis(Track spectrum, Track aperiodicity, Track ownPitch, PitchCandidates candidates) {
    /** Returns the streams, with a pitch track that was made from {@link #candidates}. */
    public Acoustics withPitch(Track pitch) {
        return new Acoustics(List.of(spectrum, pitch, aperiodicity));
    }

    public byte[] toBytes() {
        SectionWriter out = new SectionWriter();
        for (float[][] rows : List.of(
                spectrum.values(),
                aperiodicity.values(),
                ownPitch.values(),
                candidates.logF0(),
                candidates.strength())) {
            out.putInt(rows.length);
            Arrays.stream(rows).forEach(out::putFloats);
        }
        return out.putFloats(candidates.levelDecibels()).toBytes();
    }

    public static Analysis fromBytes(byte[] bytes) {
        SectionReader in = new SectionReader(bytes);
        Track spectrum = Track.dense(rows(in));
        Track aperiodicity = Track.dense(rows(in));
        Track pitch = new Track(rows(in), new boolean[spectrum.frames()]);
        for (int t = 0; t < pitch.frames(); t++) {
            pitch.present()[t] = pitch.values()[0][t] != 0;
        }
        return new Analysis(spectrum, aperiodicity, pitch, new PitchCandidates(rows(in), rows(in), in.getFloats()));
    }

    private static float[][] rows(SectionReader in) {
        float[][] rows = new float[in.getCount(Integer.BYTES)][];
        Arrays.setAll(rows, row -> in.getFloats());
        return rows;
    }
}
