/** The machinery that all training shares: sufficient statistics, densities, forward-backward, clusters and axes. */
package dev.voicejar.compiler.statistics;
