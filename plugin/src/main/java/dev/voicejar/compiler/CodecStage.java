package dev.voicejar.compiler;

/** Trains the phonetic codec's tables. */
final class CodecStage {
    CodecStage(Groundwork ground) {}

    TrainedVoice run(TrainedVoice voice) {
        throw new UnsupportedOperationException();
    }
}
