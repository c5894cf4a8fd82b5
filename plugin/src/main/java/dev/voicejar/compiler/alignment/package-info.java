/** Finds where each word and phone lies in its recording, with models trained from a flat start on the corpus itself. */
package dev.voicejar.compiler.alignment;
