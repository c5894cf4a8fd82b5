package dev.voicejar.compiler;

/** Tells how like its speaker a voice is, and how detectable. */
final class AuditStage {
    AuditStage(Groundwork ground) {}

    void run(TrainedVoice voice, String title, AuditSettings settings) {
        throw new UnsupportedOperationException();
    }
}
