package dev.voicejar.text;

/**
 * How a word departs from the voice's own delivery.
 *
 * @param rate a factor on speed
 * @param pitchSemitones a shift of pitch
 * @param volume a factor on amplitude
 */
public record Prosody(double rate, double pitchSemitones, double volume) {
    public static final Prosody NEUTRAL = new Prosody(1, 0, 1);
}
