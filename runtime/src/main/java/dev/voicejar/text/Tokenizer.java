package dev.voicejar.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts spans into tokens, one at a time. */
final class Tokenizer {
    /** Longer runs are cut, so that whatever is done to a token takes bounded time. */
    static final int MAX_LENGTH = 200;

    /** At most this many instructions wait for a word. */
    static final int MAX_CUES = 256;

    private final String input;
    private final Span.@Nullable Source spans;
    private final StringBuilder characters = new StringBuilder();

    /** The longest plain form of one character has 18, and may come when the token is all but full. */
    private final int[] offsets = new int[2 * (MAX_LENGTH + 18)];

    private final List<Cue> cues = new ArrayList<>();
    private String source = "";
    private int position;
    private int limit;
    private boolean escaped;
    private Markup markup = Markup.NONE;
    private Span.@Nullable Alias alias;
    private boolean finished;

    /** Cuts plain text. */
    Tokenizer(String text) {
        this(text, null);
        source = text;
        limit = text.length();
    }

    /** Cuts the spans of a document. */
    Tokenizer(String input, Span.@Nullable Source spans) {
        this.input = input;
        this.spans = spans;
    }

    /** Returns the next token. The last one closes the sentence, and {@link Token#NONE} follows it. */
    Token next() {
        while (!finished) {
            if (skipSpace()) {
                return emit(true);
            } else if (position < limit) {
                scan();
                if (characters.length() > 0) {
                    return emit(false);
                }
            } else {
                Span span = spans == null ? null : spans.next();
                finished = span == null;
                if (span == null || span instanceof Span.SentenceEdge) {
                    return emit(true);
                }
                enter(span);
                if (cues.size() >= MAX_CUES) {
                    return emit(false);
                }
            }
        }
        return Token.NONE;
    }

    private void enter(Span span) {
        if (span instanceof Span.Instruction instruction) {
            cues.add(instruction.cue());
        } else if (span instanceof Span.Text text) {
            alias = null;
            source = input;
            position = text.start();
            limit = text.end();
            escaped = text.escaped();
            markup = text.markup();
        } else if (span instanceof Span.Alias replacement) {
            alias = replacement;
            source = replacement.text();
            position = 0;
            limit = source.length();
            escaped = false;
            markup = replacement.markup();
        }
    }

    /** Passes over spaces, and says whether they end a paragraph; in a document, they are only layout. */
    private boolean skipSpace() {
        int lineEnds = 0;
        for (; position < limit && Characters.isSpace(current()); position = following()) {
            char c = source.charAt(position);
            if (c == '\n' || (c == '\r' && !source.startsWith("\n", position + 1))) {
                lineEnds++;
            } else if (c == '\f' || c == 0x2029) {
                lineEnds += 2;
            }
        }
        return lineEnds > 1 && spans == null;
    }

    private void scan() {
        boolean whole = markup.sounds().length > 0;
        while (position < limit && characters.length() < MAX_LENGTH) {
            int c = current();
            String plain = c < 0x80 ? Character.toString(c) : Characters.plain(c);
            // A fraction sign is a token of its own: 3½ is not 31/2.
            boolean fraction = plain.length() > 1 && plain.charAt(1) == '/' && characters.length() > 0;
            if (!whole && (Characters.isSpace(c) || fraction || followsDash(c))) {
                return;
            }
            int end = following();
            for (int i = 0; i < plain.length(); i++) {
                offsets[2 * characters.length()] = alias == null ? position : alias.start();
                offsets[2 * characters.length() + 1] = alias == null ? end : alias.end();
                characters.append(plain.charAt(i));
            }
            position = end;
        }
        position = whole ? limit : position;
    }

    /** Dashes and ellipses part words even with no space. */
    private boolean followsDash(int c) {
        int length = characters.length();
        char last = length == 0 ? ' ' : characters.charAt(length - 1);
        boolean doubled = length > 1 && characters.charAt(length - 2) == last;
        return (last == '—' || (doubled && (last == '-' || last == '.'))) && Character.isLetterOrDigit(c);
    }

    private int current() {
        return isReference() ? XmlScanner.reference(source, position) : source.codePointAt(position);
    }

    private int following() {
        return isReference() ? source.indexOf(';', position) + 1 : source.offsetByCodePoints(position, 1);
    }

    private boolean isReference() {
        return escaped && source.charAt(position) == '&';
    }

    private Token emit(boolean closesSentence) {
        int[] used = Arrays.copyOf(offsets, 2 * characters.length());
        Token token = new Token(characters.toString(), used, markup, List.copyOf(cues));
        token.closesSentence = closesSentence;
        characters.setLength(0);
        cues.clear();
        return token;
    }
}
