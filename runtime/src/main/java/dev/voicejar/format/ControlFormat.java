package dev.voicejar.format;

import dev.voicejar.control.Steering;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.MotionSpace;
import dev.voicejar.model.PhoneSet;
import org.jspecify.annotations.Nullable;

/** The optional section that holds a voice's {@link Steering}. */
public final class ControlFormat {
    private ControlFormat() {}

    static @Nullable Steering of(
            VoiceArchive archive, AcousticModel model, PhoneSet phones, @Nullable MotionSpace motion) {
        return null;
    }
}
