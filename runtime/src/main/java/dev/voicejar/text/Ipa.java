package dev.voicejar.text;

import dev.voicejar.model.PhoneSet;

/** Reads a pronunciation in the International Phonetic Alphabet. */
final class Ipa {
    private static final int MAX_LENGTH = 200;
    private static final int LONGEST_SYMBOL = 3;
    private static final String STRESS_MARKS = "ˈˌ'";

    /** Breaks, length marks and diacritics that choose no other phone. */
    private static final String IGNORED = " ./[]-‿ːˑ:ʰʲʷ\u0303\u032a\u032c\u032f\u031a";

    /** Other ways to write a phone, and the nearest ones to those that a voice may lack. */
    private static final Table NEAREST =
            new Table("r ɻ ʁ=ɹ;g=ɡ;ɚ ɜ ɜɹ ɜr ɜːɹ ɜːr=ɝ;əʊ o=oʊ;e=ɛ;a ɒ=ɑ;ɐ=ə;ɨ ᵻ=ɪ;ʉ=u;ɾ ʔ=t;"
                    + "ɫ=l;ʧ=tʃ;ʤ=dʒ;x=k;ʍ=w;l\u0329=ə l;m\u0329=ə m;n\u0329=ə n");

    private Ipa() {}

    /** Returns at least one {@link Sound}. With no stress mark, the first full vowel is stressed. */
    static int[] parse(String written, PhoneSet phones) {
        if (written.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "ph has more than " + MAX_LENGTH + " characters. Mark up each word alone.");
        }
        String ipa = written.replace("\u0361", "").replace("\u035c", "");
        int[] sounds = {};
        boolean marked = ipa.matches("(?s).*[" + STRESS_MARKS + "].*");
        boolean stress = !marked;
        for (int at = 0, length; at < ipa.length(); at += Math.max(1, length)) {
            int[] found = {};
            for (length = Math.min(LONGEST_SYMBOL, ipa.length() - at); length > 0; length--) {
                found = find(ipa.substring(at, at + length), phones);
                if (found.length > 0) {
                    break;
                }
            }
            stress |= STRESS_MARKS.indexOf(ipa.charAt(at)) >= 0;
            if (length == 0 && (STRESS_MARKS + IGNORED).indexOf(ipa.charAt(at)) < 0) {
                throw new IllegalArgumentException("\"" + Character.toString(ipa.codePointAt(at))
                        + "\" is no phone of this voice. Write the nearest one that it has.");
            }
            for (int phone : found) {
                boolean takesStress = stress
                        && phones.isVowel(phone)
                        && (marked || !phones.get(phone).is("reduced"));
                sounds = Sound.join(sounds, new int[] {Sound.of(phone, takesStress)});
                stress &= !takesStress;
            }
        }
        if (sounds.length == 0) {
            throw new IllegalArgumentException("ph has no phones. Write the word in IPA.");
        }
        return sounds;
    }

    private static int[] find(String symbol, PhoneSet phones) {
        String[] symbols = indexOf(symbol, phones) > 0
                ? new String[] {symbol}
                : NEAREST.get(symbol, symbol).split(" ", -1);
        int[] found = new int[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            found[i] = indexOf(symbols[i], phones);
            if (found[i] < 0) {
                return new int[0];
            }
        }
        return found;
    }

    private static int indexOf(String symbol, PhoneSet phones) {
        for (int phone = 1; phone < phones.size(); phone++) {
            if (phones.get(phone).ipa().equals(symbol)) {
                return phone;
            }
        }
        return -1;
    }
}
