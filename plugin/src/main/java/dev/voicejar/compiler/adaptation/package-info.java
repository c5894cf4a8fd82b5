/**
 * Moves a base voice's Gaussians to a new speaker, and keeps its trees: linear transforms by regression class, then
 * maximum a posteriori estimation with vector field smoothing (Masuko 2002, chapter 6).
 */
package dev.voicejar.compiler.adaptation;
