/** The runtime jar's command line. */
package dev.voicejar.cli;
