/** Speaks with VoiceJar voices. Start at {@link dev.voicejar.Voice}. */
module dev.voicejar {
    requires static org.jspecify;

    exports dev.voicejar;
    exports dev.voicejar.speech;
}
