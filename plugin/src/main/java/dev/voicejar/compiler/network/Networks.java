package dev.voicejar.compiler.network;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.dsp.Lanes;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Layer;
import dev.voicejar.model.Network;
import dev.voicejar.model.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes networks, and gets at their parameters. */
public final class Networks {
    /** The kind of a layer and the number of its outputs. */
    public record Shape(Layer.Kind kind, int outputs) {}

    private Networks() {}

    /**
     * Returns a network with random weights.
     *
     * @param sample rows of input, from which it learns to standardise them
     * @param plainInputs how many of the first inputs are left as they are
     */
    public static Network initial(List<float[]> sample, int plainInputs, List<Shape> shapes, Random random) {
        int width = sample.get(0).length;
        float[][] columns = new float[width][sample.size()];
        Lanes.transpose(sample.toArray(new float[0][]), columns);
        Gaussian spread = Moments.of(Track.dense(columns)).estimate(1e-5f);
        float[] scale = new float[width];
        float[] offset = new float[width];
        for (int i = 0; i < width; i++) {
            scale[i] = i < plainInputs ? 1 : (float) (1 / Math.sqrt(spread.variance()[i]));
            offset[i] = i < plainInputs ? 0 : -spread.mean()[i] * scale[i];
        }
        List<Layer> layers = new ArrayList<>();
        for (Shape shape : shapes) {
            int units = shape.kind() == Layer.Kind.GATED ? 2 * width : shape.outputs();
            float[][] weights = new float[width][units];
            double range = Math.sqrt(3.0 / width);
            for (float[] row : weights) {
                for (int u = 0; u < units; u++) {
                    row[u] = (float) (range * (2 * random.nextDouble() - 1));
                }
            }
            layers.add(new Layer(shape.kind(), weights, new float[units]));
            width = shape.outputs();
        }
        return new Network(scale, offset, layers);
    }

    /** Returns a network of the same shape whose parameters are this multiple of the given one's. */
    public static Network scaled(Network network, float factor) {
        UnaryOperator<float[]> scale = row -> {
            float[] copy = new float[row.length];
            Lanes.addScaled(copy, factor, row, row.length);
            return copy;
        };
        return new Network(
                network.scale(),
                network.offset(),
                network.layers().stream()
                        .map(layer -> new Layer(
                                layer.kind(),
                                Arrays.stream(layer.weights()).map(scale).toArray(float[][]::new),
                                scale.apply(layer.bias())))
                        .toList());
    }

    /** Returns a copy whose outputs are each multiplied by a factor. Its last layer is linear. */
    public static Network withOutputScale(Network network, float[] factors) {
        Network copy = scaled(network, 1);
        rows(copy.layers().get(copy.layers().size() - 1)).forEach(row -> Lanes.multiply(row, row, factors, row.length));
        return copy;
    }

    /** Returns every row of parameters, in a fixed order. They are the networks' own, not copies. */
    public static List<float[]> rows(List<Network> networks) {
        return networks.stream()
                .flatMap(network -> network.layers().stream())
                .flatMap(Networks::rows)
                .toList();
    }

    private static Stream<float[]> rows(Layer layer) {
        return Stream.concat(Arrays.stream(layer.weights()), Stream.of(layer.bias()));
    }

    /** Returns the transposed weights for {@link Tape#backward}. */
    public static List<float[][]> transposed(Network network, boolean asFarAsInput) {
        List<float[][]> all = new ArrayList<>();
        for (Layer layer : network.layers()) {
            boolean wanted = asFarAsInput || !all.isEmpty();
            all.add(new float[wanted ? layer.bias().length : 0][layer.inputs()]);
            Lanes.transpose(layer.weights(), all.get(all.size() - 1));
        }
        return all;
    }
}
