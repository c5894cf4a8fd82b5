package dev.voicejar.codec;

import dev.voicejar.speech.Speech;

/** Codes speech with a voice's models. */
public final class PhoneticCodec {
    public byte[] encode(float[] samples, int sampleRate) {
        throw new UnsupportedOperationException();
    }

    public Speech decode(byte[] coded) {
        throw new UnsupportedOperationException();
    }
}
