package dev.voicejar.speech;

/** Something of a voice's articulation that a program can steer. */
public record Control(String name) {}
