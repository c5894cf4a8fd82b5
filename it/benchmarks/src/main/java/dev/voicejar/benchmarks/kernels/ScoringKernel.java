package dev.voicejar.benchmarks.kernels;

import dev.voicejar.compiler.statistics.Density;
import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.model.Track;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One Gaussian scores a sentence's frames. */
@State(Scope.Thread)
public class ScoringKernel {
    private final Track track = Synthetic.track(Synthetic.FRAMES);
    private final Density density = new Density(Moments.of(track).estimate(0.01f));
    private final float[] scores = new float[track.frames()];

    @Benchmark
    public float[] gaussianScoring() {
        density.score(track, 0, scores.length, scores);
        return scores;
    }
}
