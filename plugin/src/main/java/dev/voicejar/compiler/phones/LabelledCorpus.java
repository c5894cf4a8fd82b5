package dev.voicejar.compiler.phones;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.recognition.Filterbank;
import dev.voicejar.recognition.Segment;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Recordings whose phones are known.
 *
 * @param topHertz the highest frequency that all of them can be trusted to have
 * @param digest of all that the phones and the sound depend on
 */
public record LabelledCorpus(PhoneSet phones, List<Item> recordings, float topHertz, String digest) {
    /** A recording and its segments, in order. Frames outside them are not learned from. */
    public record Item(Path audio, List<Segment> segments) {
        public double seconds() {
            return (double) segments.stream().mapToInt(Segment::frames).sum() / Filterbank.FRAMES_PER_SECOND;
        }
    }

    /** Returns every so many recordings, so that they last at most about this long. */
    List<Item> sample(double seconds) {
        int step = (int) Math.max(
                1, Math.ceil(recordings.stream().mapToDouble(Item::seconds).sum() / seconds));
        return IntStream.range(0, recordings.size())
                .filter(i -> i % step == 0)
                .mapToObj(recordings::get)
                .toList();
    }
}
