package dev.voicejar.compiler;

/** The voice to adapt, and how. */
public record AdaptationSettings() {
    public static final AdaptationSettings NONE = new AdaptationSettings();
}
