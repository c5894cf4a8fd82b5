/**
 * Speaks by unit selection: finds the stretches of a speaker's recordings that best say a sentence, and joins their
 * sound and their motion.
 */
package dev.voicejar.selection;
