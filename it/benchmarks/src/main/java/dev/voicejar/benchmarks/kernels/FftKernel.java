package dev.voicejar.benchmarks.kernels;

import dev.voicejar.dsp.RealFft;
import dev.voicejar.dsp.Spectra;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Transforms a batch of frames. The transform is in place, so the time includes copying them in. */
@State(Scope.Thread)
public class FftKernel {
    private static final int SIZE = 512;
    private static final int LANES = 192;

    private final RealFft fft = new RealFft(SIZE);
    private final float[][] samples = Synthetic.noise(SIZE, LANES);
    private final Spectra spectra = Spectra.of(SIZE, LANES);

    @Benchmark
    public Spectra fft() {
        for (int n = 0; n < SIZE; n++) {
            System.arraycopy(samples[n], 0, spectra.sample(n), 0, LANES);
        }
        fft.forward(spectra, LANES);
        return spectra;
    }
}
