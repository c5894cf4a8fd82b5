package dev.voicejar.compiler.lexicon;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.Pronunciation;
import dev.voicejar.model.Syllable;
import dev.voicejar.text.Sound;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Phones as CMUdict writes them: {@code HH AH0 L OW1}, where 1 and 2 mark stress and {@code AH0} is schwa. */
final class PhoneNotation {
    private PhoneNotation() {}

    /** Returns the {@link Sound} that a symbol in either case names, or -1. A vowel with no digit is unstressed. */
    static int parse(String symbol, PhoneSet phones) {
        String name = symbol.toLowerCase(Locale.ROOT);
        if (name.equals("ah0") && phones.indexOf("ax") > 0) {
            return Sound.of(phones.indexOf("ax"), false);
        }
        int digit = name.isEmpty() || phones.indexOf(name) >= 0 ? -1 : "012".indexOf(name.charAt(name.length() - 1));
        int phone = phones.indexOf(digit < 0 ? name : name.substring(0, name.length() - 1));
        return phone <= PhoneSet.SILENCE || (digit >= 0 && !phones.isVowel(phone)) ? -1 : Sound.of(phone, digit > 0);
    }

    static String format(Pronunciation pronunciation, PhoneSet phones) {
        List<String> symbols = new ArrayList<>();
        for (Syllable syllable : pronunciation.syllables()) {
            for (int phone : syllable.phones()) {
                int sound = Sound.of(phone, syllable.stressed() && phones.isVowel(phone));
                String name = phones.get(phone).name().toUpperCase(Locale.ROOT);
                symbols.add(Stream.of("AH0", name + (Sound.isStressed(sound) ? "1" : "0"))
                        .filter(symbol -> parse(symbol, phones) == sound)
                        .findFirst()
                        .orElse(name));
            }
        }
        return String.join(" ", symbols);
    }
}
