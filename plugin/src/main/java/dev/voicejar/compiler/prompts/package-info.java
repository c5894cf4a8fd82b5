/** Measures how well text covers a language's diphones, and chooses the sentences that are most worth recording. */
package dev.voicejar.compiler.prompts;
