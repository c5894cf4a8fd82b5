/** Speaks by choosing and joining pieces of the speaker's own recordings. */
package dev.voicejar.selection;
