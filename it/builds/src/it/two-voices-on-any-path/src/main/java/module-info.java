module dialogue {
    requires dev.voicejar;
    requires dev.voicejar.it.alice;
    requires dev.voicejar.it.bob;
}
