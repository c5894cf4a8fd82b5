package dev.voicejar.maven;

import dev.voicejar.compiler.AdaptationSettings;

/** The parameters that adapt another voice. */
abstract class AdaptationMojo extends ControlMojo {
    final AdaptationSettings adaptationSettings() {
        return AdaptationSettings.NONE;
    }
}
