package dev.voicejar.vocoder;

import dev.voicejar.model.Acoustics;

/** Renders stretches of speech one after another, a part at a time. It owns scratch space: one thread, one renderer. */
public sealed interface Renderer permits SpectralRenderer, FilteredRenderer {
    /** Begins a stretch, and returns the array that {@link #advance} fills, with full scale at 1. */
    float[] start(Acoustics acoustics);

    /** Renders some more, and returns how many samples are now final. */
    int advance();
}
