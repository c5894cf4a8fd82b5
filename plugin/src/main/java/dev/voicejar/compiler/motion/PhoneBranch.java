package dev.voicejar.compiler.motion;

import dev.voicejar.model.ContextFeature;
import dev.voicejar.model.DecisionTree;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.Question;
import dev.voicejar.model.TiedGaussians;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gives some phones a branch of a tree to themselves, so that their leaves can change and no other phone's do. */
final class PhoneBranch {
    private final TiedGaussians source;
    private final BitSet phones;
    private final List<Question> questions = new ArrayList<>();
    private final List<Gaussian> leaves = new ArrayList<>();
    private final int[] yes;
    private final int[] no;

    private PhoneBranch(TiedGaussians source, BitSet phones) {
        this.source = source;
        this.phones = phones;
        yes = new int[2 * source.leaves().size()];
        no = new int[yes.length];
    }

    /** Returns a tree that gives these phones {@code change} of what they had, and all others the same as before. */
    static TiedGaussians graft(TiedGaussians tree, BitSet phones, UnaryOperator<Gaussian> change) {
        PhoneBranch graft = new PhoneBranch(tree, phones);
        int root = tree.leaves().size() == 1 ? ~0 : 0;
        graft.questions.add(new Question(ContextFeature.PHONE.ordinal(), phones));
        graft.yes[0] = graft.copy(root, true);
        graft.leaves.replaceAll(change);
        graft.no[0] = graft.copy(root, false);
        int nodes = graft.questions.size();
        return new TiedGaussians(
                new DecisionTree(graft.questions, Arrays.copyOf(graft.yes, nodes), Arrays.copyOf(graft.no, nodes)),
                graft.leaves);
    }

    /** Copies a subtree; for the branch, without the questions that all its phones answer alike. */
    private int copy(int child, boolean branch) {
        if (child < 0) {
            leaves.add(source.leaves().get(~child));
            return ~(leaves.size() - 1);
        }
        DecisionTree tree = source.tree();
        Question question = tree.questions().get(child);
        if (branch && question.feature() == ContextFeature.PHONE.ordinal()) {
            if (!question.values().intersects(phones)) {
                return copy(tree.no()[child], true);
            }
            if (phones.stream().allMatch(question.values()::get)) {
                return copy(tree.yes()[child], true);
            }
        }
        int node = questions.size();
        questions.add(question);
        yes[node] = copy(tree.yes()[child], branch);
        no[node] = copy(tree.no()[child], branch);
        return node;
    }
}
