package dev.voicejar.text;

/** A token between its neighbours, either of which may be {@link Token#NONE}. */
record Window(Token previous, Token token, Token next) {
    /** Returns the key of the previous token, or nothing if punctuation stands between the two. */
    String before() {
        return previous.runsInto(token) ? previous.key : "";
    }

    /** Returns the key of the next token, or nothing if punctuation stands between the two. */
    String after() {
        return token.runsInto(next) ? next.key : "";
    }

    boolean followsNumber() {
        return previous.runsInto(token) && previous.endsWithDigit();
    }

    /** Whether capitals mean something here, as they do not in a transcript that is all in capitals. */
    boolean isMixedCase() {
        return previous.hasLowerCase() || next.hasLowerCase();
    }
}
