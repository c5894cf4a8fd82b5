/** The voice artifact: its manifest and sections, their byte grammar and their checksums. */
package dev.voicejar.format;
