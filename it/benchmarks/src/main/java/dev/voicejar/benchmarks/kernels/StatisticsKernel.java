package dev.voicejar.benchmarks.kernels;

import dev.voicejar.dsp.Lanes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The accumulation in {@code Posteriors.moments}: each frame of a sentence is added to the states that share it. */
@State(Scope.Thread)
public class StatisticsKernel {
    private static final int FRAMES_PER_STATE = 4;
    private static final float[] OCCUPANCIES = {0.2f, 0.7f, 0.1f};

    private final float[] frame = Synthetic.momentRows(1)[0];
    private final float[][] states = new float[Synthetic.FRAMES / FRAMES_PER_STATE + OCCUPANCIES.length][frame.length];

    @Benchmark
    public float[][] statistics() {
        for (int t = 0; t < Synthetic.FRAMES; t++) {
            for (int i = 0; i < OCCUPANCIES.length; i++) {
                Lanes.addScaled(states[t / FRAMES_PER_STATE + i], OCCUPANCIES[i], frame, frame.length);
            }
        }
        return states;
    }
}
