package dev.voicejar.maven;

import dev.voicejar.compiler.ModelSettings;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that choose how the acoustic model is made. */
abstract class ModelMojo extends CorpusMojo {
    /** Moves state boundaries to lower the trained model's own error, and trains again. */
    @Parameter(property = "voice.refineLabels", defaultValue = "false")
    private boolean refineLabels;

    final ModelSettings modelSettings() {
        return new ModelSettings(refineLabels);
    }
}
