/** The program behind {@code it/benchmark}: one {@code Suite} for each table that it prints. */
package dev.voicejar.benchmarks;
