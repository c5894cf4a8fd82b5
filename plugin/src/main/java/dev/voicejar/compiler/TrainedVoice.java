package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.postfilter.PostFilterTrainer;
import dev.voicejar.compiler.training.Trainer;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.generation.Narration;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.speech.Speech;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.vocoder.Vocoders;
import java.util.List;
import java.util.function.Function;

/**
 * A trained model.
 *
 * @param key names all that the model depends on
 * @param model the bytes of its section
 * @param training the clips that it learned from
 * @param heldOut the clips kept from it
 * @param curve see {@link Trainer.Result}
 * @param postFilterCurve see {@link PostFilterTrainer.Result}; empty if there is no post-filter
 */
record TrainedVoice(
        String key,
        byte[] model,
        Holdout holdout,
        List<Alignment> training,
        List<Alignment> heldOut,
        List<Float> curve,
        List<Float> postFilterCurve) {
    /** Returns a function that speaks the words of a clip. It is safe to call from any thread. */
    Function<Clip, Speech> speaker(PhoneSet phones) {
        AcousticModel acoustic = ModelFormat.read(model);
        Vocoders vocoders = new Vocoders(acoustic.format());
        SpeechOptions options = SpeechOptions.defaults();
        return clip -> new Narration(
                        acoustic, phones, clip.sentences().iterator(), options, vocoders.newRenderer(options))
                .whole();
    }
}
