/** The phonetic codec: speech as phones, durations, F0 and gain, which a voice speaks again. */
package dev.voicejar.codec;
