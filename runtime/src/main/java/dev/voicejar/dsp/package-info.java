/**
 * Numeric kernels that give the same bits on every JDK and CPU.
 *
 * <p>Most work on <em>lanes</em>: a {@code float[row][lane]} holds many independent problems side by side, and each
 * inner loop runs along one row. The JIT vectorises such loops, and since no sum crosses lanes, the vector width
 * cannot change a result.
 */
package dev.voicejar.dsp;
