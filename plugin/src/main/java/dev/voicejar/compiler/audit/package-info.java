/** A text-prompted speaker verifier, and how a voice fares against it (Masuko 2002, chapter 7). */
package dev.voicejar.compiler.audit;
