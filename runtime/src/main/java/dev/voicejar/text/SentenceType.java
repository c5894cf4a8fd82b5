package dev.voicejar.text;

/** The kinds of sentence that differ in tune. Voices store the ordinals, so add only at the end. */
public enum SentenceType {
    STATEMENT,
    YES_NO_QUESTION,
    WH_QUESTION,
    EXCLAMATION
}
