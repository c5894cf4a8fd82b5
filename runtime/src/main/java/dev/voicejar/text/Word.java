package dev.voicejar.text;

import dev.voicejar.model.Pronunciation;
import java.util.List;

/**
 * One spoken word.
 *
 * @param text the word as spoken, in lower case: {@code $5} gives "five" and "dollars"
 * @param start the offset in the input of the token that it came from
 * @param end the offset just past that token
 * @param readings its pronunciations, never none: the one to speak first, then others that a recording may hold
 * @param guessed whether letter-to-sound rules stood in for the lexicon
 * @param boundary what follows it
 * @param cues the instructions that stand before it, in order
 */
public record Word(
        String text,
        int start,
        int end,
        List<Pronunciation> readings,
        boolean guessed,
        WordClass wordClass,
        Boundary boundary,
        Prosody prosody,
        List<Cue> cues) {}
