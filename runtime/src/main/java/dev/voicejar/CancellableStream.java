package dev.voicejar;

import dev.voicejar.speech.Speech;
import dev.voicejar.speech.SpeechStream;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Lets any thread end a stream of chunks. A chunk that {@link #hasNext} has promised is still delivered. */
final class CancellableStream implements SpeechStream {
    private final Iterator<Speech> chunks;
    private volatile boolean cancelled;
    private boolean promised;

    CancellableStream(Iterator<Speech> chunks) {
        this.chunks = chunks;
    }

    @Override
    public boolean hasNext() {
        promised = !cancelled && chunks.hasNext();
        return promised;
    }

    @Override
    public Speech next() {
        if (!promised && !hasNext()) {
            throw new NoSuchElementException(cancelled ? "the stream was cancelled" : "all has been spoken");
        }
        promised = false;
        return chunks.next();
    }

    @Override
    public void close() {
        cancelled = true;
    }
}
