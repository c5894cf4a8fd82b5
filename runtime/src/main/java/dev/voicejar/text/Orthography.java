package dev.voicejar.text;

/** How a language's text becomes phones. Voices store the ordinals, so add only at the end. */
public enum Orthography {
    /** By the rules for English words, numbers, abbreviations and symbols. */
    ENGLISH,
    /** Each word is looked up, or else guessed from its spelling. */
    WORDS,
    /** Each letter is a phone. */
    LETTERS,
    /** The text is the names of phones, between spaces. */
    PHONES
}
