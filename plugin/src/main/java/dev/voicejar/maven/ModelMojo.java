package dev.voicejar.maven;

import dev.voicejar.compiler.ModelSettings;
import dev.voicejar.compiler.Modules;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that choose how the acoustic model is made. */
abstract class ModelMojo extends AdaptationMojo {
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

    /** parametric, or units: the voice then speaks with pieces of the recordings, from a far larger jar. */
    @Parameter(property = "voice.engine", defaultValue = "parametric")
    private String engine;

    /** Adds the phonetic codec's tables, so that the voice can encode and decode speech. */
    @Parameter(property = "voice.codec", defaultValue = "false")
    private boolean codec;

    final Modules modules() {
        return new Modules(adaptationSettings(), motionSettings(), controlSettings(), Modules.isUnits(engine), codec);
    }

    final ModelSettings modelSettings() {
        return new ModelSettings(refineLabels, ModelSettings.isBest(quality), jointTraining, glottal);
    }
}
