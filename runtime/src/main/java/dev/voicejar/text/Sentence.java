package dev.voicejar.text;

import java.util.List;

/**
 * Words that are spoken under one tune.
 *
 * @param words at most {@link #MAX_WORDS}; none only if the sentence exists for its cues
 * @param closingCues the instructions after the last word
 */
public record Sentence(List<Word> words, SentenceType type, List<Cue> closingCues) {
    /** Longer sentences are cut, so that memory and the wait for the first sound stay bounded. */
    public static final int MAX_WORDS = 60;
}
