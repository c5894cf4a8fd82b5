/** Writes a voice as a jar, and compares it with one that is published. */
package dev.voicejar.compiler.packaging;
