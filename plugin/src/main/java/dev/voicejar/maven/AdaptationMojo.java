package dev.voicejar.maven;

import dev.voicejar.compiler.AdaptationSettings;
import dev.voicejar.compiler.adaptation.AdaptationMethod;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that adapt another voice. */
abstract class AdaptationMojo extends ControlMojo {
    /**
     * The voice to adapt to the corpus, in place of training from nothing: a jar, or its Maven coordinates
     * (groupId:artifactId:version). The new voice takes its language, phones and sample rate, and does not depend on it.
     */
    @Parameter(property = "voice.base")
    private @Nullable String base;

    /**
     * What adaptation adds to MAP estimation: transforms (linear, by regression class), smoothing (of the vector field),
     * full for both, or map for neither. All but full are for comparisons.
     */
    @Parameter(property = "voice.adaptation", defaultValue = "full")
    private String adaptation;

    final AdaptationSettings adaptationSettings() {
        return new AdaptationSettings(
                given(base).map(value -> pathOrArtifact("voice.base", value.strip(), "jar")),
                given(adaptation).map(AdaptationMethod::parse).orElse(AdaptationMethod.FULL));
    }
}
