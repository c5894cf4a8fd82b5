/** From frames of spectrum, pitch and aperiodicity to samples. */
package dev.voicejar.vocoder;
