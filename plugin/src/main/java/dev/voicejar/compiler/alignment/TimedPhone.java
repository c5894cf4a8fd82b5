package dev.voicejar.compiler.alignment;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.recognition.Filterbank;
import dev.voicejar.recognition.Segment;
import dev.voicejar.text.Sound;

/** A {@link Sound} and when it is spoken in its recording. */
public record TimedPhone(int sound, double startSeconds, double endSeconds) {
    public static TimedPhone silence(double startSeconds, double endSeconds) {
        return new TimedPhone(Sound.of(PhoneSet.SILENCE, false), startSeconds, endSeconds);
    }

    /** Returns a recogniser's segment, unstressed. */
    public static TimedPhone of(Segment segment) {
        double rate = Filterbank.FRAMES_PER_SECOND;
        return new TimedPhone(Sound.of(segment.phone(), false), segment.from() / rate, segment.to() / rate);
    }

    public boolean isSilence() {
        return Sound.phone(sound) == PhoneSet.SILENCE;
    }

    public double middleSeconds() {
        return (startSeconds + endSeconds) / 2;
    }

    /** Returns it in a recogniser's frames. */
    public Segment segment() {
        return new Segment(Sound.phone(sound), (int) Math.round(startSeconds * Filterbank.FRAMES_PER_SECOND), (int)
                Math.round(endSeconds * Filterbank.FRAMES_PER_SECOND));
    }
}
