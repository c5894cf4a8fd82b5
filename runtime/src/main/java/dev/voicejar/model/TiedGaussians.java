package dev.voicejar.model;

import java.util.Collections;
import java.util.List;

/** A tree and the Gaussian at each of its leaves. The list is not copied, since it may decode them on demand. */
public record TiedGaussians(DecisionTree tree, List<Gaussian> leaves) {
    public TiedGaussians {
        leaves = Collections.unmodifiableList(leaves);
        if (leaves.size() != tree.leaves()) {
            throw new IllegalArgumentException(leaves.size() + " Gaussians for " + tree.leaves() + " leaves");
        }
    }

    public Gaussian of(byte[] context) {
        return leaves.get(tree.leafOf(context));
    }
}
