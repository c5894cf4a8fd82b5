/** Cuts a corpus into units of sound and motion, codes their sound, and tunes the costs that choose among them. */
package dev.voicejar.compiler.units;
