/** From a recording to frames of spectrum, pitch and aperiodicity. */
package dev.voicejar.compiler.analysis;
