package dev.voicejar.text;

/** An instruction that stands between words. */
public sealed interface Cue {
    /** Silence of a set length. */
    record Break(double seconds) implements Cue {}

    /** A named point whose time the caller wants to know; {@code start} and {@code end} locate it in the input. */
    record Bookmark(String name, int start, int end) implements Cue {}
}
