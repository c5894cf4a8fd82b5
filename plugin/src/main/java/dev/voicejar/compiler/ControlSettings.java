package dev.voicejar.compiler;

/** What steers the spectrum, and through which model. */
public record ControlSettings() {
    public static final ControlSettings NONE = new ControlSettings();
}
