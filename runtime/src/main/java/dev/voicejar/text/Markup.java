package dev.voicejar.text;

/**
 * What SSML says about a stretch of text.
 *
 * @param sayAs the {@code interpret-as} of an enclosing {@code say-as}, or empty
 * @param format its {@code format}, or empty
 * @param sounds the pronunciation that a {@code phoneme} gives, or none
 */
record Markup(Prosody prosody, boolean emphasised, String sayAs, String format, int[] sounds) {
    static final Markup NONE = new Markup(Prosody.NEUTRAL, false, "", "", new int[0]);
}
