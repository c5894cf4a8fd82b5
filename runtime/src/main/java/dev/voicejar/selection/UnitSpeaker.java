package dev.voicejar.selection;

import dev.voicejar.generation.Performer;
import dev.voicejar.speech.SpeechOptions;

/** A voice's units, and how they are chosen. */
public final class UnitSpeaker {
    public Performer performer(SpeechOptions options) {
        throw new UnsupportedOperationException();
    }
}
