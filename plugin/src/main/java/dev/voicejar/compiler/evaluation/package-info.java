/** Scores a voice on recordings that it has not learned from, and holds it to limits. */
package dev.voicejar.compiler.evaluation;
