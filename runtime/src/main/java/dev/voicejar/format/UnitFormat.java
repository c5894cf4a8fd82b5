package dev.voicejar.format;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.selection.UnitSpeaker;
import org.jspecify.annotations.Nullable;

/** The optional sections that hold a voice's {@link UnitSpeaker}. */
public final class UnitFormat {
    private UnitFormat() {}

    static @Nullable UnitSpeaker of(VoiceArchive archive, AcousticModel model, PhoneSet phones) {
        return null;
    }
}
