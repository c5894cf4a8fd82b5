package dev.voicejar.text;

/** Content words, and the closed classes of function words. Voices store the ordinals, so add only at the end. */
public enum WordClass {
    CONTENT,
    DETERMINER,
    PREPOSITION,
    TO,
    CONJUNCTION,
    PRONOUN,
    POSSESSIVE,
    AUXILIARY,
    MODAL,
    QUESTION
}
