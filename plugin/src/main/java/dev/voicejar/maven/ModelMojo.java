package dev.voicejar.maven;

import dev.voicejar.compiler.ModelSettings;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that choose how the acoustic model is made. */
abstract class ModelMojo extends CorpusMojo {
    /** Moves state boundaries to lower the trained model's own error, and trains again. */
    @Parameter(property = "voice.refineLabels", defaultValue = "false")
    private boolean refineLabels;

    /** standard, or best: a recurrent network then corrects the trees, for a longer build and slower speech. */
    @Parameter(property = "voice.quality", defaultValue = "standard")
    private String quality;

    /** With the best quality, fits the trees and the network to each other afterwards. */
    @Parameter(property = "voice.jointTraining", defaultValue = "false")
    private boolean jointTraining;

    /** Adds the glottal vocoder, and with it the choice of a breathy or a tense voice at speaking time. */
    @Parameter(property = "voice.glottal", defaultValue = "false")
    private boolean glottal;

    final ModelSettings modelSettings() {
        return new ModelSettings(refineLabels, ModelSettings.isBest(quality), jointTraining, glottal);
    }
}
