package dev.voicejar.model;

/** The parallel streams of frames that describe speech. */
public enum StreamKind {
    /** Mel-cepstra of the spectral envelope. */
    SPECTRUM,
    /** The natural logarithm of F0 in hertz; absent where speech is unvoiced. */
    PITCH,
    /** Per band, the share of the amplitude that is noise, from 0 to 1. */
    APERIODICITY;

    /** Returns the number of values in a frame, without deltas. */
    public int width(SignalFormat format) {
        return switch (this) {
            case SPECTRUM -> format.cepstra();
            case PITCH -> 1;
            case APERIODICITY -> format.bands();
        };
    }

    public boolean mayBeAbsent() {
        return this == PITCH;
    }
}
