package dev.voicejar.maven;

import dev.voicejar.compiler.MotionSettings;

/** The parameters that say how the corpus's motion is read. */
abstract class MotionMojo extends CorpusMojo {
    final MotionSettings motionSettings() {
        return MotionSettings.DEFAULT;
    }
}
