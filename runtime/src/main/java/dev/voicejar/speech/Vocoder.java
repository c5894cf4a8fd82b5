package dev.voicejar.speech;

/** The ways to turn a voice's parameters into samples. Later releases may add more. */
public enum Vocoder {
    /** Filters each pitch period in the frequency domain. The default, and the quickest. */
    SPECTRAL,
    /** The mel log spectrum approximation filter, sample by sample. */
    MLSA,
    /** Glottal pulses through a vocal tract, for voices that were built with {@code voice.glottal}. */
    GLOTTAL
}
