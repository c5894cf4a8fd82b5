package dev.voicejar.compiler.alignment;

import dev.voicejar.model.Acoustics;
import dev.voicejar.model.SignalFormat;
import java.util.function.Function;

/** The analysed recordings of a corpus, read on demand. Safe to call from any thread. */
public interface Features {
    SignalFormat format();

    /** Returns the frames of a clip. The caller may change them. */
    Acoustics of(Clip clip);

    static Features of(SignalFormat format, Function<Clip, Acoustics> frames) {
        return new Features() {
            @Override
            public SignalFormat format() {
                return format;
            }

            @Override
            public Acoustics of(Clip clip) {
                return frames.apply(clip);
            }
        };
    }
}
