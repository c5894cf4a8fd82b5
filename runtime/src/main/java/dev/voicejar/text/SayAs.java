package dev.voicejar.text;

import org.jspecify.annotations.Nullable;

/** Reads a token as SSML's {@code say-as} asks. */
final class SayAs {
    private SayAs() {}

    /** Returns the token's {@linkplain Expansion wording}, or null to read it as if there were no markup. */
    static @Nullable String wording(Token token) {
        String text = token.text;
        String kind = token.markup.sayAs();
        String format = token.markup.format();
        int roman = RomanNumerals.value(text);
        String whole = roman > 0 ? Integer.toString(roman) : text.matches("\\d[\\d,]*") ? text : null;
        return switch (kind) {
            case "characters", "spell-out", "verbatim" -> spelt(text);
            case "digits" -> text.matches(".*\\d.*") ? spelt(text) : null;
            case "telephone" -> spelt(text.replaceAll("[-.()/]", " ")) + " ,";
            case "cardinal", "number" -> whole == null ? null : NumberWords.cardinal(whole);
            case "ordinal" -> whole == null ? null : NumberWords.ordinal(NumberWords.cardinal(whole));
            case "date" -> format.isEmpty() ? Dates.date(text) : Dates.date(text, format);
            case "fraction" -> text.matches("\\d{1,6}/\\d{1,6}") ? fraction(text.split("/")) : null;
            default -> null;
        };
    }

    private static String fraction(String[] parts) {
        return NumberWords.fraction(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    private static String spelt(String text) {
        StringBuilder words = new StringBuilder();
        for (char c : Characters.unaccented(Lexicon.key(text)).toCharArray()) {
            if (Characters.isDigit(c)) {
                words.append(NumberWords.cardinal(c - '0'));
            } else {
                words.append(c == ' ' ? "," : Character.isLetter(c) ? Character.toUpperCase(c) : Symbols.name(c));
            }
            words.append(' ');
        }
        return words.toString();
    }
}
