/** Trains the recurrent networks that correct the trees, by back-propagation that gives the same bits everywhere. */
package dev.voicejar.compiler.postfilter;
