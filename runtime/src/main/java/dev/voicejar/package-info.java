/** Speaks with a compiled voice. See {@link dev.voicejar.Voice}. */
package dev.voicejar;
