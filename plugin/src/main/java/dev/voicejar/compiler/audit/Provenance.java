package dev.voicejar.compiler.audit;

/**
 * What an audit's verifier learned from.
 *
 * @param impostorsUnseen whether the impostors are other people than those of the background model
 */
public record Provenance(
        int enrolledUtterances, int backgroundUtterances, int backgroundSpeakers, boolean impostorsUnseen) {}
