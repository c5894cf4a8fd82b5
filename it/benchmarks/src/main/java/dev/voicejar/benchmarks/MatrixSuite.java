package dev.voicejar.benchmarks;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.dsp.Noise;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_FDRM;

/** The networks' matrix product beside EJML's, in single precision on one thread, at the shapes that training uses. */
final class MatrixSuite implements Suite {
    private static final int[][] SHAPES = {{160, 256, 512}, {160, 512, 256}, {600, 128, 256}, {256, 160, 512}};
    private static final int TRIALS = 8;

    @Override
    public String name() {
        return "matrix";
    }

    @Override
    public List<String> columns() {
        return List.of("Rows x terms x columns", "VoiceJar, GFLOP/s", "EJML, GFLOP/s");
    }

    @Override
    public void run(Bench bench, Table table) {
        for (int[] shape : SHAPES) {
            float[][] left = noise(shape[0], shape[1]);
            float[][] right = noise(shape[1], shape[2]);
            float[][] ours = new float[shape[0]][shape[2]];
            FMatrixRMaj theirLeft = new FMatrixRMaj(left);
            FMatrixRMaj theirRight = new FMatrixRMaj(right);
            FMatrixRMaj theirs = new FMatrixRMaj(shape[0], shape[2]);
            double operations = 2.0 * shape[0] * shape[1] * shape[2];
            double seconds = bench.options().kernelSeconds / 4 / TRIALS;
            table.row(
                    shape[0] + " x " + shape[1] + " x " + shape[2],
                    Table.format(
                            "%.1f", operations / nanos(() -> Lanes.transform(ours, left, right, shape[2]), seconds)),
                    Table.format(
                            "%.1f",
                            operations / nanos(() -> CommonOps_FDRM.mult(theirLeft, theirRight, theirs), seconds)));
            if (Math.abs(ours[1][2] - theirs.get(1, 2)) > 1e-3) {
                table.fail("The two products differ.");
            }
        }
        table.note("The best of " + TRIALS + " trials, on synthetic data.");
    }

    private static double nanos(Runnable product, double trialSeconds) {
        double best = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            int count = 0;
            do {
                product.run();
                count++;
            } while (System.nanoTime() - start < 1e9 * trialSeconds);
            best = Math.min(best, (double) (System.nanoTime() - start) / count);
        }
        return best;
    }

    private static float[][] noise(int rows, int columns) {
        Noise noise = new Noise(rows);
        float[][] values = new float[rows][columns];
        IntStream.range(0, rows * columns).forEach(i -> values[i / columns][i % columns] = noise.next());
        return values;
    }
}
