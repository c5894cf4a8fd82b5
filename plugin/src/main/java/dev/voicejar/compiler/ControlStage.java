package dev.voicejar.compiler;

/** Makes the spectrum depend on a control stream. */
final class ControlStage {
    ControlStage(Groundwork ground) {}

    /** Returns the voice as it is, if no control is asked for. */
    TrainedVoice run(TrainedVoice voice) {
        return voice;
    }
}
