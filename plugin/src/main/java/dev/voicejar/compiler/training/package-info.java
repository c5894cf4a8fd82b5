/** From aligned clips to context-dependent hidden semi-Markov models, tied by decision trees. */
package dev.voicejar.compiler.training;
