package dev.voicejar.compiler.training;

import dev.voicejar.compiler.statistics.Moments;
import dev.voicejar.model.DecisionTree;
import dev.voicejar.model.Forest;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.TiedGaussians;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Totals the moments that reach each leaf of a tree, and estimates the leaves from them. Every node leans on its
 * parent's estimate, so a leaf with few examples, or with no voiced frame, falls back on its wider class.
 */
public final class LeafMoments {
    private final DecisionTree tree;
    private final Moments[] leaves;

    LeafMoments(DecisionTree tree, int width) {
        this.tree = tree;
        this.leaves = new Moments[tree.leaves()];
        Arrays.setAll(leaves, leaf -> new Moments(width));
    }

    /** Returns empty totals for each tree of a forest. */
    public static List<LeafMoments> of(Forest forest) {
        return forest.trees().stream()
                .map(tied -> new LeafMoments(tied.tree(), forest.width()))
                .toList();
    }

    void add(byte[] context, float[] row) {
        leaves[tree.leafOf(context)].add(row);
    }

    public Moments leaf(int leaf) {
        return leaves[leaf];
    }

    TiedGaussians estimate(TreeSettings settings) {
        int nodes = tree.leaves() - 1;
        Moments[] totals = new Moments[nodes];
        IntFunction<Moments> momentsOf = child -> child < 0 ? leaves[~child] : totals[child];
        for (int node = nodes - 1; node >= 0; node--) {
            totals[node] = new Moments(leaves[0].width())
                    .add(momentsOf.apply(tree.yes()[node]))
                    .add(momentsOf.apply(tree.no()[node]));
        }
        // Nodes first, then leaves; with no nodes, the one leaf is the root.
        Gaussian[] estimates = new Gaussian[nodes + leaves.length];
        estimates[0] = momentsOf.apply(nodes == 0 ? ~0 : 0).estimate(settings.varianceFloor());
        for (int node = 0; node < nodes; node++) {
            for (int child : new int[] {tree.yes()[node], tree.no()[node]}) {
                estimates[child < 0 ? nodes + ~child : child] = momentsOf
                        .apply(child)
                        .estimate(estimates[node], settings.priorWeight(), settings.varianceFloor());
            }
        }
        return new TiedGaussians(tree, List.of(estimates).subList(nodes, estimates.length));
    }
}
