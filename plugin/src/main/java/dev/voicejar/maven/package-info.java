/** The goals. Each maps its parameters to a call into the compiler, and nothing else in the plugin knows of Maven. */
package dev.voicejar.maven;
