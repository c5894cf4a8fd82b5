package dev.voicejar.model;

import java.util.List;

/** The parallel streams of frames that describe speech. Voices store the ordinals, so add only at the end. */
public enum StreamKind {
    /** Mel-cepstra of the spectral envelope. */
    SPECTRUM,
    /** The natural logarithm of F0 in hertz; absent where speech is unvoiced. */
    PITCH,
    /** Per band, the share of the amplitude that is noise, from 0 to 1. */
    APERIODICITY,
    /** The line spectral frequencies of the vocal tract alone, in radians. */
    TRACT,
    /** The glottal pulse: its open quotient, the logarithms of its speed and return quotients, and that of its RMS. */
    GLOTTIS,
    /** What the pulses leave of the source: the logarithm of its gain, then its four line spectral frequencies. */
    REMAINDER,
    /** The face or the articulators, as scores in the voice's {@link MotionSpace}. */
    MOTION,
    /** What a controllable voice's spectrum depends on. */
    CONTROL;

    /** The streams of every voice. */
    public static final List<StreamKind> BASIC = List.of(SPECTRUM, PITCH, APERIODICITY);

    /** The streams that the glottal vocoder adds. */
    public static final List<StreamKind> GLOTTAL = List.of(TRACT, GLOTTIS, REMAINDER);

    /** Whether the sample rate settles the width of this stream, rather than the corpus. */
    public boolean isSound() {
        return this != MOTION && this != CONTROL;
    }

    /** Returns the number of values in a frame of a stream of sound, without deltas. */
    public int width(SignalFormat format) {
        return switch (this) {
            case SPECTRUM -> format.cepstra();
            case PITCH -> 1;
            case APERIODICITY -> format.bands();
            // A pole pair for each kilohertz of the band, and four to spare.
            case TRACT -> 2 * (format.sampleRate() / 2000 + 4);
            case GLOTTIS -> 4;
            case REMAINDER -> 5;
            case MOTION, CONTROL -> throw new IllegalStateException(this + " has the width of its model");
        };
    }
}
