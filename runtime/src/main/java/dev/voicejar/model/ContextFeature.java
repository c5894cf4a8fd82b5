package dev.voicejar.model;

/**
 * What is known of a phone's surroundings. A context is a {@code byte[]} with one unsigned value per feature, in this
 * order. Counts stop at {@link #MAX_COUNT}, and 0 stands for "none". Voices store the ordinals, so add only at the end.
 */
public enum ContextFeature {
    PHONE(Scale.PHONE),
    PREVIOUS_PHONE(Scale.PHONE),
    NEXT_PHONE(Scale.PHONE),
    SECOND_PREVIOUS_PHONE(Scale.PHONE),
    SECOND_NEXT_PHONE(Scale.PHONE),
    SYLLABLE_VOWEL(Scale.PHONE),

    /** 1 in the onset, 2 for the vowel, 3 in the coda. */
    SYLLABLE_PART(Scale.CATEGORY),
    PHONE_FROM_SYLLABLE_START(Scale.COUNT),
    PHONE_FROM_SYLLABLE_END(Scale.COUNT),
    PHONE_FROM_WORD_START(Scale.COUNT),
    PHONE_FROM_WORD_END(Scale.COUNT),

    /** 1 if unstressed, 2 if stressed in a function word, 3 if stressed in a content word: that is, accented. */
    STRESS(Scale.COUNT),
    PREVIOUS_STRESS(Scale.COUNT),
    NEXT_STRESS(Scale.COUNT),
    PHONES_IN_SYLLABLE(Scale.COUNT),
    SYLLABLE_FROM_WORD_START(Scale.COUNT),
    SYLLABLE_FROM_WORD_END(Scale.COUNT),
    SYLLABLE_FROM_PHRASE_START(Scale.COUNT),
    SYLLABLE_FROM_PHRASE_END(Scale.COUNT),
    ACCENTS_BEFORE_IN_PHRASE(Scale.COUNT),
    ACCENTS_AFTER_IN_PHRASE(Scale.COUNT),
    SYLLABLES_SINCE_ACCENT(Scale.COUNT),
    SYLLABLES_UNTIL_ACCENT(Scale.COUNT),

    WORD_CLASS(Scale.CATEGORY),
    PREVIOUS_WORD_CLASS(Scale.CATEGORY),
    NEXT_WORD_CLASS(Scale.CATEGORY),
    SYLLABLES_IN_WORD(Scale.COUNT),
    WORD_FROM_PHRASE_START(Scale.COUNT),
    WORD_FROM_PHRASE_END(Scale.COUNT),

    SYLLABLES_IN_PHRASE(Scale.COUNT),
    /** The punctuation that ends the phrase; in a pause, that before the pause. */
    PHRASE_END(Scale.CATEGORY),
    PHRASE_FROM_SENTENCE_START(Scale.COUNT),
    PHRASE_FROM_SENTENCE_END(Scale.COUNT),

    WORD_FROM_SENTENCE_START(Scale.COUNT),
    WORD_FROM_SENTENCE_END(Scale.COUNT),
    WORDS_IN_SENTENCE(Scale.COUNT),
    SENTENCE_TYPE(Scale.CATEGORY);

    /** The number of features, and so the length of a context. */
    public static final int COUNT = values().length;

    public static final int MAX_COUNT = 20;

    /** What a feature's values mean, and so what is worth asking about them. */
    public enum Scale {
        /** An index into the phone set. */
        PHONE,
        /** An ordered number. */
        COUNT,
        /** One of a few unordered choices. */
        CATEGORY
    }

    private final Scale scale;

    ContextFeature(Scale scale) {
        this.scale = scale;
    }

    public Scale scale() {
        return scale;
    }

    /** Returns this feature's value in a context. */
    public int of(byte[] context) {
        return context[ordinal()] & 0xff;
    }
}
