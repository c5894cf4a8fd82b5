/** From sound to pitch and spectral envelopes. The compiler and the codec's encoder both hear through these classes. */
package dev.voicejar.analysis;
