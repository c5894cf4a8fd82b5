package dev.voicejar.control;

import dev.voicejar.generation.Performer;
import dev.voicejar.model.Acoustics;
import dev.voicejar.speech.Control;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.vocoder.Renderer;
import java.util.List;

/** A voice's controls, and the model of how its spectrum follows them. */
public final class Steering {
    /** Returns the performer of a voice with no controls, which refuses any edit. */
    public static Performer refusingEdits(SpeechOptions options, Performer performer) {
        return performer;
    }

    public List<Control> controls() {
        throw new UnsupportedOperationException();
    }

    public Performer performer(SpeechOptions options, Renderer renderer) {
        throw new UnsupportedOperationException();
    }

    /** Returns the basic streams for known state durations, with no edits. */
    public Acoustics generate(byte[][] contexts, int[] stateFrames) {
        throw new UnsupportedOperationException();
    }
}
