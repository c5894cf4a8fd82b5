/** Motion capture: reading it, cleaning it, and reducing it to a stream. */
package dev.voicejar.compiler.motion;
