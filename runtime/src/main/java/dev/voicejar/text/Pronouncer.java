package dev.voicejar.text;

import dev.voicejar.text.Reading.Usage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the readings of a word: in the overrides, in the dictionary, from a stem, and failing those by a guess. */
final class Pronouncer {
    private final Language language;
    private final Inflections inflections;

    Pronouncer(Language language) {
        this.language = language;
        this.inflections = new Inflections(language);
    }

    Language language() {
        return language;
    }

    /** Returns the term that the project's lexicon has for exactly this key, if any. */
    @Nullable
    Term override(String key) {
        return term(key, language.overrides().find(key));
    }

    /** Returns the term for a word that needs no guess, if this is one. */
    @Nullable
    Term known(String key) {
        String bare = Characters.unaccented(key);
        List<Reading> readings = language.overrides().find(key);
        if (readings.isEmpty()) {
            readings = overriddenInflection(key);
        }
        if (readings.isEmpty()) {
            readings = language.dictionary().find(key);
        }
        if (readings.isEmpty() && (key.startsWith("o'") || key.startsWith("d'")) && key.length() > 4) {
            // The dictionary writes O'Brien without its apostrophe.
            readings = language.dictionary().find(key.replace("'", ""));
        }
        if (readings.isEmpty() && !bare.equals(key)) {
            Term unaccented = known(bare);
            readings = unaccented == null ? readings : unaccented.readings;
        } else if (readings.isEmpty()) {
            readings = inflections.derive(key, language.overrides());
            readings = readings.isEmpty() ? inflections.derive(key, language.dictionary()) : readings;
        }
        return term(key, readings);
    }

    /** Returns the term for any word, or null for one in another script. */
    @Nullable
    Term word(String key) {
        Term known = known(key);
        if (known != null) {
            return known;
        }
        if (key.endsWith("'s") && key.indexOf('\'') == key.length() - 2) {
            return plural(word(key.substring(0, key.length() - 2)), key);
        }
        String bare = Characters.unaccented(key.endsWith("é") ? key.substring(0, key.length() - 1) + "ay" : key);
        if (!Characters.isAscii(bare)) {
            return null;
        }
        int[] sounds = hasVowelLetter(bare) ? language.letterToSound().guess(bare) : new int[0];
        for (int sound : sounds) {
            if (language.phones().isVowel(Sound.phone(sound))) {
                return Term.of(key, sounds, true);
            }
        }
        return spelt(key);
    }

    /** Returns one term that names each letter of a word, or null if some letter has no name. */
    @Nullable
    Term spelt(String key) {
        Term override = override(key);
        if (override != null) {
            return override;
        }
        int[] sounds = {};
        for (char letter : Characters.unaccented(key).toCharArray()) {
            List<Reading> readings = language.dictionary().find(String.valueOf(letter));
            if (!readings.isEmpty()) {
                sounds = Sound.join(
                        sounds,
                        readings.get(Homographs.indexOf(readings, Usage.LETTER, 0))
                                .sounds());
            } else if (Character.isLetter(letter) || Character.isSurrogate(letter)) {
                return null;
            }
        }
        return sounds.length == 0 ? null : Term.of(key, sounds, false);
    }

    /** Returns a term with the ending of a plural or possessive, under a new text. */
    @Nullable
    Term plural(@Nullable Term stem, String text) {
        return stem == null ? null : new Term(text, WordClass.CONTENT, inflections.plural(stem.readings), stem.guessed);
    }

    static boolean hasVowelLetter(String key) {
        for (int i = 0; i < key.length(); i++) {
            if ("aeiouy".indexOf(key.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** A name's possessive follows its override even where the dictionary lists the possessive. */
    private List<Reading> overriddenInflection(String key) {
        boolean possessive = key.endsWith("'s") && WordClasses.of(key) == WordClass.CONTENT;
        return possessive ? inflections.derive(key, language.overrides()) : List.of();
    }

    private static @Nullable Term term(String key, List<Reading> readings) {
        return readings.isEmpty() ? null : new Term(key, WordClasses.of(key), readings, false);
    }
}
