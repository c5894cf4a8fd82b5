/** Finds and reads the user's recordings and transcripts, as people save them. Never writes to the corpus. */
package dev.voicejar.compiler.corpus;
