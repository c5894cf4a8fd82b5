/** What the scripts of the builds under {@code src/it} share: running Maven and Java, and asserting on their output. */
package dev.voicejar.it;
