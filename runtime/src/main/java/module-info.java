/** Speaks with VoiceJar voices. Start at {@link dev.voicejar.speech}. */
module dev.voicejar {
    requires static org.jspecify;

    exports dev.voicejar.speech;
}
