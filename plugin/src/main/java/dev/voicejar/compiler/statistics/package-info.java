/** The machinery that alignment and training share: sufficient statistics, densities and forward-backward. */
package dev.voicejar.compiler.statistics;
