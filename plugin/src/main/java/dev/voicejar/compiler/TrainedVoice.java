package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.training.Trainer;
import java.util.List;

/**
 * A trained model.
 *
 * @param key names all that the model depends on
 * @param model the bytes of its section
 * @param training the clips that it learned from
 * @param heldOut the clips kept from it
 * @param curve see {@link Trainer.Result}
 */
record TrainedVoice(
        String key,
        byte[] model,
        Holdout holdout,
        List<Alignment> training,
        List<Alignment> heldOut,
        List<Float> curve) {}
