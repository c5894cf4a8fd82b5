package dev.voicejar.benchmarks.kernels;

import dev.voicejar.compiler.training.SplitSearch;
import dev.voicejar.compiler.training.TreeSettings;
import dev.voicejar.model.ContextFeature;
import dev.voicejar.model.Question;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Finds the best question for a node in the middle of a spectral tree. */
@State(Scope.Thread)
public class TreeSearchKernel {
    private static final int EXAMPLES = 1000;
    private static final int QUESTIONS_PER_VALUE = 2;
    private static final long ALL_FEATURES = -1;

    private final int[] members = IntStream.range(0, EXAMPLES).toArray();
    private final SplitSearch search;

    public TreeSearchKernel() {
        Random random = new Random(1);
        List<Question> questions = new ArrayList<>();
        byte[][] contexts = new byte[EXAMPLES][ContextFeature.COUNT];
        for (ContextFeature feature : ContextFeature.values()) {
            int values = switch (feature.scale()) {
                case PHONE -> 40;
                case COUNT -> 8;
                case CATEGORY -> 4;
            };
            for (byte[] context : contexts) {
                context[feature.ordinal()] = (byte) random.nextInt(values);
            }
            for (int q = 0; q < QUESTIONS_PER_VALUE * values; q++) {
                BitSet chosen = new BitSet();
                random.ints(1 + random.nextInt(values / 2), 0, values).forEach(chosen::set);
                questions.add(new Question(feature.ordinal(), chosen));
            }
        }
        search = new SplitSearch(
                questions, contexts, Synthetic.momentRows(EXAMPLES), new TreeSettings(1, true, 1, 4, 10, 0.01f));
    }

    @Benchmark
    public double treeSearch() {
        return search.best(members, 0, EXAMPLES, ALL_FEATURES).gain();
    }
}
