/** Trains the phonetic codec's tables: a model of phones among their neighbours, odds, and codebooks. */
package dev.voicejar.compiler.codec;
