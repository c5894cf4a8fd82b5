package dev.voicejar.compiler;

/** What a voice is audited against. */
public record AuditSettings() {}
