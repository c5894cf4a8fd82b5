package dev.voicejar.speech;

import java.util.Iterator;

/**
 * Speech that is rendered as it is asked for, in chunks of about a second. The chunks, joined, equal the speech that
 * the same text gives in one call. One thread takes the chunks; any thread may cancel.
 */
public interface SpeechStream extends Iterator<Speech>, AutoCloseable {
    /** Cancels the rest: from now on {@link #hasNext} is false. */
    @Override
    void close();
}
