package dev.voicejar.compiler;

import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a training curve in a cache entry. */
final class Curves {
    private Curves() {}

    static SectionWriter write(SectionWriter out, List<Float> curve) {
        out.putInt(curve.size());
        curve.forEach(out::putFloat);
        return out;
    }

    static List<Float> read(SectionReader in) {
        return Stream.generate(in::getFloat).limit(in.getInt()).toList();
    }
}
