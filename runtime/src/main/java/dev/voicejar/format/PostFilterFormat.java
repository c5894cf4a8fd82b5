package dev.voicejar.format;

import dev.voicejar.generation.PostFilterInputs;
import dev.voicejar.model.Layer;
import dev.voicejar.model.Network;
import dev.voicejar.model.PostFilter;
import dev.voicejar.model.SignalFormat;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of the model's section that holds a {@link PostFilter}. Weights are bytes, with a range for each unit.
 *
 * <pre>
 * postFilter = phones:int durations:network states:network frames:network
 * network    = scale:floats offset:floats count:int layer*
 * layer      = kind:int inputs:int bias:floats weights:table
 * </pre>
 */
final class PostFilterFormat {
    private PostFilterFormat() {}

    static void write(SectionWriter out, PostFilter filter) {
        out.putInt(filter.phones());
        for (Network network : List.of(filter.durations(), filter.states(), filter.frames())) {
            out.putFloats(network.scale())
                    .putFloats(network.offset())
                    .putInt(network.layers().size());
            for (Layer layer : network.layers()) {
                out.putInt(layer.kind().ordinal()).putInt(layer.inputs()).putFloats(layer.bias());
                ByteTable.write(out, List.of(layer.weights()));
            }
        }
    }

    static PostFilter read(SectionReader in, SignalFormat format) {
        PostFilter filter = new PostFilter(in.getInt(), network(in), network(in), network(in));
        PostFilterInputs.check(filter, format);
        return filter;
    }

    private static Network network(SectionReader in) {
        float[] scale = ModelFormat.sane(in.getFloats());
        float[] offset = ModelFormat.sane(in.getFloats());
        List<Layer> layers = new ArrayList<>();
        for (int count = in.getCount(12); count > 0; count--) {
            Layer.Kind kind = in.getChoice(Layer.Kind.values());
            float[][] weights = new float[in.getCount(1)][];
            float[] bias = ModelFormat.sane(in.getFloats());
            ByteTable table = ByteTable.read(in, weights.length, bias.length);
            for (int row = 0; row < weights.length; row++) {
                weights[row] = table.row(row);
            }
            layers.add(new Layer(kind, weights, bias));
        }
        return new Network(scale, offset, layers);
    }
}
