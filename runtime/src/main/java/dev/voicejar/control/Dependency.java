package dev.voicejar.control;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.DecisionTree;
import java.util.Arrays;
import java.util.List;

/**
 * Says which {@link Regime} holds in each state of each phone.
 *
 * @param classes one tree for all states, or one for each
 * @param regimes one for each leaf, tree after tree
 */
public record Dependency(List<DecisionTree> classes, List<Regime> regimes) {
    public Dependency {
        classes = List.copyOf(classes);
        regimes = List.copyOf(regimes);
        int leaves = 0;
        for (DecisionTree tree : classes) {
            leaves += tree.leaves();
        }
        AcousticModel.expect("class trees", classes.size() == 1 ? 1 : AcousticModel.STATES, classes.size());
        AcousticModel.expect("regimes", leaves, regimes.size());
    }

    /** Returns the index of the regime of a node: one of the states of the phones, counted one phone after another. */
    public int classOf(byte[][] contexts, int node) {
        int tree = node % classes.size();
        int index = classes.get(tree).leafOf(contexts[node / AcousticModel.STATES]);
        for (int before = 0; before < tree; before++) {
            index += classes.get(before).leaves();
        }
        return index;
    }

    /** Returns the index of each frame's regime. */
    public int[] classesByFrame(byte[][] contexts, int[] stateFrames, int frames) {
        int[] indices = new int[frames];
        for (int node = 0, start = 0; node < stateFrames.length; start += stateFrames[node++]) {
            Arrays.fill(indices, start, start + stateFrames[node], classOf(contexts, node));
        }
        return indices;
    }
}
