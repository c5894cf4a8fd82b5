package dev.voicejar.text;

import dev.voicejar.model.Pronunciation;

/** A word with its open choices made: which reading it takes, and whether a pause follows. */
public record SpokenWord(Word word, SentenceType sentenceType, Pronunciation reading, boolean pauseAfter) {}
