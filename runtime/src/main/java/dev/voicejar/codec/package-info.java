/**
 * Speech at a few hundred bits a second: the encoder recognises phones and says how the recording differs from what a
 * model makes of them, and the decoder speaks that.
 */
package dev.voicejar.codec;
