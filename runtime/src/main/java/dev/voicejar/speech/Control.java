package dev.voicejar.speech;

/**
 * Something of a voice's articulation that a {@link ControlEdit} can steer. Formants are in hertz, the channels and
 * measures of recorded motion in the corpus's own unit, and principal axes in standard deviations.
 *
 * @param least below this, a value is limited
 * @param usual the speaker's mean
 * @param greatest above this, a value is limited
 */
public record Control(String name, float least, float usual, float greatest) {}
