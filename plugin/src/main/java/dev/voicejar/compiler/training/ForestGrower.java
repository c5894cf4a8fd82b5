package dev.voicejar.compiler.training;

import dev.voicejar.compiler.work.MemoryBudget;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.model.Forest;
import dev.voicejar.model.Question;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.TiedGaussians;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Grows a forest for every {@link Slot}, as many trees at a time as there are threads and memory for. */
final class ForestGrower {
    /** One tree of one slot's forest. */
    private record Job(Slot slot, int tree) {}

    private final List<Question> questions;
    private final ExampleStore examples;
    private final Workers workers;
    private final byte[][] contexts;
    private final MemoryBudget memory = new MemoryBudget();

    ForestGrower(List<Question> questions, ExampleStore examples, Workers workers) {
        this.questions = questions;
        this.examples = examples;
        this.workers = workers;
        this.contexts = examples.contexts();
    }

    /** Calls {@code onSpectrumTree} after each tree of the spectrum, since those take most of the time. */
    List<Forest> grow(Function<Slot, TreeSettings> settings, Runnable onSpectrumTree) {
        List<Job> jobs = new ArrayList<>();
        List<List<TiedGaussians>> trees = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            IntStream.range(0, settings.apply(slot).trees()).forEach(tree -> jobs.add(new Job(slot, tree)));
            trees.add(new ArrayList<>());
        }
        workers.mapReduce(jobs, job -> grow(job, settings.apply(job.slot())), (job, tree) -> {
            trees.get(job.slot().index()).add(tree);
            if (job.slot().stream() == StreamKind.SPECTRUM) {
                onSpectrumTree.run();
            }
        });
        return trees.stream().map(Forest::new).toList();
    }

    private TiedGaussians grow(Job job, TreeSettings settings) {
        long seed = 0x9e3779b97f4a7c15L * (1 + job.slot().index() + (long) Slot.ALL.size() * job.tree());
        return memory.spend(
                examples.bytes(job.slot()),
                () -> new TreeBuilder(questions, contexts, examples.rows(job.slot()), settings)
                        .grow(seed, ModelFormat.MAX_LEAVES));
    }
}
