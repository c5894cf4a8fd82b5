package dev.voicejar.text;

import dev.voicejar.model.PhoneSet;

/**
 * What a voice knows about pronouncing words. It is immutable and safe to share between threads.
 *
 * @param tag its BCP 47 tag
 * @param overrides a project's own pronunciations, which win over the dictionary and over every rule
 */
public record Language(
        String tag, Syllabifier syllabifier, Lexicon dictionary, Lexicon overrides, LetterToSound letterToSound) {
    public PhoneSet phones() {
        return syllabifier.phones();
    }

    public Language withOverrides(Lexicon replacement) {
        return new Language(tag, syllabifier, dictionary, replacement, letterToSound);
    }
}
