package dev.voicejar.maven;

import dev.voicejar.compiler.ControlSettings;

/** The parameters that make a voice controllable. */
abstract class ControlMojo extends MotionMojo {
    final ControlSettings controlSettings() {
        return ControlSettings.NONE;
    }
}
