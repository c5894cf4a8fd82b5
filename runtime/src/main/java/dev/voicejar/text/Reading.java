package dev.voicejar.text;

/**
 * One pronunciation in a lexicon.
 *
 * @param sounds at least one {@link Sound}
 */
public record Reading(Usage usage, int[] sounds) {
    /** Where a reading is the right one. Voices store the ordinals, so add only at the end. */
    public enum Usage {
        /** Anywhere; if it is not the word's first, a variant that a recording may hold. */
        ANY,
        NOUN,
        VERB,
        ADJECTIVE,
        /** As a past tense or participle. */
        PAST,
        BEFORE_VOWEL,
        /** At the end of a phrase, or under emphasis. */
        STRONG,
        /** As the name of a letter. */
        LETTER,
        /** In a sense that only the neighbouring words give away: "lead pipe". */
        OTHER_SENSE
    }
}
