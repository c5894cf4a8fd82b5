/** JMH benchmarks of the hot loops, on synthetic data in the shapes that a 16 kHz voice gives them. */
package dev.voicejar.benchmarks.kernels;
