/** The stages of a voice's build, in order. Each is a function of its inputs, and keeps its result in the cache. */
package dev.voicejar.compiler;
