package dev.voicejar.compiler.corpus;

/**
 * Something wrong with a corpus.
 *
 * @param id the utterance concerned, or empty
 * @param message where, what and the cure
 */
public record Problem(Severity severity, String id, String message) {
    /** What a problem means for the build. */
    public enum Severity {
        /** Worth knowing; the utterance is used. */
        WARNING,
        /** The utterance is left out, and counts towards the share that fails the build. */
        LEFT_OUT,
        /** The build cannot go on. */
        ERROR
    }
}
