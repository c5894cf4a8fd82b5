/** Builds a language from a pronouncing dictionary, and applies a project's own lexicon to it. */
package dev.voicejar.compiler.lexicon;
