/** Trains the recurrent networks that correct the trees. */
package dev.voicejar.compiler.postfilter;
