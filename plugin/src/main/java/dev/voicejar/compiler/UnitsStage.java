package dev.voicejar.compiler;

/** Builds and tunes the database of units. */
final class UnitsStage {
    UnitsStage(Groundwork ground) {}

    TrainedVoice run(TrainedVoice voice) {
        throw new UnsupportedOperationException();
    }
}
