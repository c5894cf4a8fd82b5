/** The front end: from text or SSML to sentences of pronounced words. Training and speaking both use it. */
package dev.voicejar.text;
