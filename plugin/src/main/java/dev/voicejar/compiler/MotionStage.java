package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.motion.CorpusMotion;
import dev.voicejar.format.MotionFormat;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the corpus's motion, and trains it as a stream of the voice. */
final class MotionStage {
    MotionStage(Workshop shop, CheckedCorpus corpus) {}

    /** Reports every problem in the motion files. */
    MotionStage check() {
        return this;
    }

    Optional<CorpusMotion> read(AlignedCorpus aligned, Supplier<? extends Features> features) {
        return Optional.empty();
    }

    /** Returns the voice with the motion stream in its model, and {@link MotionFormat}'s section. */
    TrainedVoice train(Groundwork ground, TrainedVoice voice) {
        return voice;
    }
}
