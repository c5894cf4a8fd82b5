/** What every stage needs in order to run: threads that keep results in order, progress, and the cache. */
package dev.voicejar.compiler.work;
