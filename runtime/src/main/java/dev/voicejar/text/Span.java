package dev.voicejar.text;

import org.jspecify.annotations.Nullable;

/** A piece of the input: text, an instruction, or the edge of a sentence. */
sealed interface Span {
    /** Gives the spans of an input in order, then null. */
    interface Source {
        @Nullable
        Span next();
    }

    /** The input from {@code start} to {@code end}; if {@code escaped}, with XML references in it. */
    record Text(int start, int end, boolean escaped, Markup markup) implements Span {}

    /** Text to read in place of the input from {@code start} to {@code end}. */
    record Alias(String text, int start, int end, Markup markup) implements Span {}

    record Instruction(Cue cue) implements Span {}

    record SentenceEdge() implements Span {}
}
