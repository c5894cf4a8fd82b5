package dev.voicejar.text;

import java.util.List;

/** A word on its way to becoming a {@link Word}: what follows it, and which reading fits, are still open. */
final class Term {
    String text;
    final WordClass wordClass;
    final boolean guessed;

    /** None only if the term exists for its closing cues. */
    List<Reading> readings;

    int start;
    int end;
    Markup markup = Markup.NONE;
    Boundary boundary = Boundary.NONE;

    /** The mark that ends its sentence, if it is the last word: a full stop, question mark or exclamation mark. */
    char stop = '.';

    /** Whether it was written as phones, among which a comma always means a pause. */
    boolean literal;

    List<Cue> cues = List.of();
    List<Cue> closingCues = List.of();

    Term(String text, WordClass wordClass, List<Reading> readings, boolean guessed) {
        this.text = text;
        this.wordClass = wordClass;
        this.readings = readings;
        this.guessed = guessed;
    }

    /** Makes a content word with one reading. */
    static Term of(String text, int[] sounds, boolean guessed) {
        return new Term(text, WordClass.CONTENT, List.of(new Reading(Reading.Usage.ANY, sounds)), guessed);
    }

    /** Puts a boundary after the word, unless a stronger one is there. */
    void close(Boundary atLeast) {
        boundary = atLeast.compareTo(boundary) > 0 ? atLeast : boundary;
    }
}
