package dev.voicejar.speech;

/**
 * Ties a span of speech to the text that it came from. Times count from the start of the whole speech, also in a chunk
 * of a stream.
 *
 * @param name the sentence or word as spoken, the phone's name, or the bookmark's
 * @param textStart the offset in the text, or in the SSML, at which the source begins
 * @param textEnd the offset just past it
 */
public record Mark(Kind kind, String name, double startSeconds, double endSeconds, int textStart, int textEnd) {
    /** What a mark stands for. Later releases may add kinds. */
    public enum Kind {
        SENTENCE,
        WORD,
        PHONE,
        /** An SSML {@code mark}, which takes no time. */
        BOOKMARK
    }
}
