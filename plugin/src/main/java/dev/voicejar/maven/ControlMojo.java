package dev.voicejar.maven;

import dev.voicejar.compiler.ControlSettings;
import dev.voicejar.compiler.control.ControlRecipe;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that make a voice controllable. */
abstract class ControlMojo extends MotionMojo {
    /**
     * What a program can steer the sound by: none; formants, which are tracked from the recordings; or motion, which is
     * the corpus's own articulography or face.
     */
    @Parameter(property = "voice.control", defaultValue = "none")
    private String control = "none";

    /**
     * How the spectrum follows the controls: switched, by regressions that change across the control space; regression
     * or unified, by regressions that change with the context; or restricted, by one regression for a few vowels.
     */
    @Parameter(property = "voice.controlModel", defaultValue = "switched")
    private String controlModel = "switched";

    /** Whether the switched model speaks by each frame's best regression (best), or weighs them all (em). */
    @Parameter(property = "voice.controlGeneration", defaultValue = "best")
    private String controlGeneration = "best";

    /**
     * What the controls decide in place of the text, separated by commas: vowels, context features such as stress or
     * next-phone, or none.
     */
    @Parameter(property = "voice.controlWithheld", defaultValue = ControlRecipe.VOWELS)
    private String controlWithheld = ControlRecipe.VOWELS;

    /**
     * The vowels that the controls decide, separated by commas. By default all; for the restricted model, the five that
     * a search finds best.
     */
    @Parameter(property = "voice.controlVowels")
    private @Nullable String controlVowels;

    /**
     * The channels or markers of the motion to steer by, separated by commas. By default the mouth of a 68-point face
     * or of ARKit's blendshapes, or else all.
     */
    @Parameter(property = "voice.controlChannels")
    private @Nullable String controlChannels;

    /** How many principal axes of those channels to steer by, up to 16. By default, up to 8 for 99% of the variance. */
    @Parameter(property = "voice.controlAxes", defaultValue = "0")
    private int controlAxes;

    private enum Generation {
        BEST,
        EM
    }

    final ControlSettings controlSettings() {
        ControlRecipe recipe = new ControlRecipe(
                ControlSettings.choice("voice.controlModel", controlModel, ControlRecipe.Model.values()),
                ControlSettings.choice("voice.controlGeneration", controlGeneration, Generation.values())
                        == Generation.EM,
                controlWithheld.equals("none") ? List.of() : commaSeparated(controlWithheld),
                commaSeparated(controlVowels));
        return new ControlSettings(
                ControlSettings.choice("voice.control", control, ControlSettings.Source.values()),
                recipe,
                commaSeparated(controlChannels),
                controlAxes);
    }
}
