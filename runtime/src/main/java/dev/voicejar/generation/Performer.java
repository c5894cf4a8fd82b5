package dev.voicejar.generation;

/** Makes planned sentences audible and visible. It may own scratch space: one narration, one performer. */
public interface Performer {
    Performance perform(SentencePlan plan);
}
