package dev.voicejar.model;

import java.util.List;

/** A tree and the Gaussian at each of its leaves. */
public record TiedGaussians(DecisionTree tree, List<Gaussian> leaves) {
    public TiedGaussians {
        leaves = List.copyOf(leaves);
        if (leaves.size() != tree.leaves()) {
            throw new IllegalArgumentException(leaves.size() + " Gaussians for " + tree.leaves() + " leaves");
        }
    }

    public Gaussian of(byte[] context) {
        return leaves.get(tree.leafOf(context));
    }
}
