package dev.voicejar.control;

import dev.voicejar.model.AcousticModel;

/**
 * How a voice's spectrum follows its controls.
 *
 * @param trees predict what the regressions leave of the spectrum, and the controls unless the face gives those
 * @param byEm whether all of a mixture's components have a say in generation, or only the best
 * @param loudest the gain c0 that an edit may not take a frame past
 * @param sharpest likewise for the sum of the other cepstra's sizes, which bounds the filter's log response
 */
public record ControlModel(
        ControlSpace space, AcousticModel trees, Dependency dependency, boolean byEm, float loudest, float sharpest) {}
