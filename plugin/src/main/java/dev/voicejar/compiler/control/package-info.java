/** Learns how the spectrum depends on formants or on recorded motion, and judges how well that steers the vowels. */
package dev.voicejar.compiler.control;
