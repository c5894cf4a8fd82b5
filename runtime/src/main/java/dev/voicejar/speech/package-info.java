/** What a voice gives back, and the options and exceptions around it. */
package dev.voicejar.speech;
