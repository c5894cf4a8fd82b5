package dev.voicejar.text;

import dev.voicejar.model.PhoneSet;

/**
 * What a voice knows about pronouncing words. It is immutable and safe to share between threads.
 *
 * @param tag its BCP 47 tag
 * @param overrides a project's own pronunciations, which win over the dictionary and over every rule
 * @param orthography how its text is read
 * @param shortestPhrase the phones that must come before a comma for the speaker to pause there
 */
public record Language(
        String tag,
        Syllabifier syllabifier,
        Lexicon dictionary,
        Lexicon overrides,
        LetterToSound letterToSound,
        Orthography orthography,
        int shortestPhrase) {
    /** Makes a language that is read by the rules of English. */
    public Language(
            String tag, Syllabifier syllabifier, Lexicon dictionary, Lexicon overrides, LetterToSound letterToSound) {
        this(tag, syllabifier, dictionary, overrides, letterToSound, Orthography.ENGLISH, 0);
    }

    /** Returns a language whose text names its own sounds, and so needs neither a dictionary nor guesses. */
    public static Language transparent(String tag, Syllabifier syllabifier, Orthography orthography) {
        return new Language(
                tag,
                syllabifier,
                Lexicon.EMPTY,
                Lexicon.EMPTY,
                LetterToSound.none(syllabifier.phones()),
                orthography,
                0);
    }

    public PhoneSet phones() {
        return syllabifier.phones();
    }

    public Language withOverrides(Lexicon replacement) {
        return new Language(tag, syllabifier, dictionary, replacement, letterToSound, orthography, shortestPhrase);
    }

    public Language withShortestPhrase(int phones) {
        return new Language(tag, syllabifier, dictionary, overrides, letterToSound, orthography, phones);
    }
}
