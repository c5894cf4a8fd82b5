/** Renders the synthetic sample corpus at build time. */
package dev.voicejar.sample;
