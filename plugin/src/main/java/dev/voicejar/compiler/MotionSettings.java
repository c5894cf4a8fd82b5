package dev.voicejar.compiler;

/** How the corpus's motion is read. */
public record MotionSettings() {
    public static final MotionSettings DEFAULT = new MotionSettings();
}
