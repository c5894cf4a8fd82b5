package dev.voicejar.text;

import java.util.List;
import java.util.Locale;

/** A run of characters between spaces, in plain form, with the punctuation around it set apart. */
final class Token {
    /** Stands for the neighbour of a token that has none. */
    static final Token NONE = new Token("", new int[0], Markup.NONE, List.of());

    private static final String OPENING = "\"'([{<¿¡*_~—-.,;:!?•";
    private static final String CLOSING = "\"')]}>*_—-.,;:!?";

    final String lead;
    final String text;
    final String trail;

    /** The text as lexicons file it. */
    final String key;

    final Markup markup;

    /** The instructions before it. */
    final List<Cue> cues;

    /** Whether markup, a blank line or the end of the input closes the sentence here. Such a token has no text. */
    boolean closesSentence;

    /** Whether it was read as part of a telephone number, which the next token may continue. */
    boolean dialled;

    private final int[] offsets;

    /** Takes, for each of the characters, the offsets in the input at which it starts and ends. */
    Token(String characters, int[] offsets, Markup markup, List<Cue> cues) {
        int end = characters.length();
        while (end > 0 && CLOSING.indexOf(characters.charAt(end - 1)) >= 0) {
            end--;
        }
        if (characters.equals("<") || characters.equals(">")) {
            end = 1;
        }
        int start = 0;
        while (start < end - 1 && OPENING.indexOf(characters.charAt(start)) >= 0 && !opensNumber(characters, start)) {
            start++;
        }
        if (end == 1 && OPENING.indexOf(characters.charAt(0)) >= 0 && characters.charAt(0) != '<') {
            end = 0;
        }
        this.lead = characters.substring(0, start);
        this.text = characters.substring(start, end);
        this.trail = characters.substring(end);
        this.key = Lexicon.key(text);
        this.offsets = offsets;
        this.markup = markup;
        this.cues = cues;
    }

    /** Returns the offset in the input of a character of the text; those of the lead have negative indices. */
    int start(int index) {
        return offsets[2 * (lead.length() + index)];
    }

    /** Returns the offset in the input just past the characters of the text before an index. */
    int end(int index) {
        return offsets[2 * (lead.length() + index) - 1];
    }

    boolean isCapitalised() {
        return !text.isEmpty() && Character.isUpperCase(text.charAt(0));
    }

    boolean hasLowerCase() {
        return !text.equals(text.toUpperCase(Locale.ROOT));
    }

    boolean isAllCapitals() {
        return isCapitalised() && !hasLowerCase();
    }

    boolean startsWithDigit() {
        return !text.isEmpty() && Characters.isDigit(text.charAt(0));
    }

    boolean endsWithDigit() {
        return !text.isEmpty() && Characters.isDigit(text.charAt(text.length() - 1));
    }

    boolean hasDot() {
        return trail.startsWith(".") && !trail.startsWith("..");
    }

    /** Whether it has text, and no punctuation parts that from the next token's. */
    boolean runsInto(Token next) {
        return !text.isEmpty() && trail.isEmpty() && next.lead.isEmpty() && !next.text.isEmpty();
    }

    private static boolean opensNumber(String characters, int at) {
        char next = characters.charAt(at + 1);
        return switch (characters.charAt(at)) {
            case '-' -> Characters.isDigit(next) || ".$£€¥".indexOf(next) >= 0;
            case '.', '<', '~' -> Characters.isDigit(next);
            default -> false;
        };
    }
}
