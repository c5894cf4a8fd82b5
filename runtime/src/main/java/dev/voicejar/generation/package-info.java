/** From phones in context to durations, trajectories and, through a vocoder, chunks of speech. */
package dev.voicejar.generation;
