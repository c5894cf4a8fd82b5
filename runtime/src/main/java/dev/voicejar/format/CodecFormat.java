package dev.voicejar.format;

import dev.voicejar.codec.PhoneticCodec;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.recognition.Recogniser;
import org.jspecify.annotations.Nullable;

/** The optional section that holds a voice's {@link PhoneticCodec}. */
public final class CodecFormat {
    private CodecFormat() {}

    /** Returns a voice's codec, if it has one. */
    public static @Nullable PhoneticCodec of(
            VoiceArchive archive, AcousticModel model, PhoneSet phones, @Nullable Recogniser recogniser) {
        return null;
    }
}
