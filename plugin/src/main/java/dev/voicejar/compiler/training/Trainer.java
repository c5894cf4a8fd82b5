package dev.voicejar.compiler.training;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.statistics.Posteriors;
import dev.voicejar.compiler.statistics.StandIns;
import dev.voicejar.compiler.work.Log;
import dev.voicejar.compiler.work.Progress;
import dev.voicejar.compiler.work.Workers;
import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Forest;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.Question;
import dev.voicejar.model.StreamKind;
import dev.voicejar.model.Track;
import dev.voicejar.text.Script;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Trains a voice's acoustic model. Single trees are grown on the aligner's segmentation and re-estimated as hidden
 * semi-Markov models; the final forests are grown on the posteriors that those give, and re-estimated in their turn.
 */
public final class Trainer {
    /** Longer silence around a clip teaches nothing. */
    private static final double EDGE_SILENCE_SECONDS = 0.15;

    private static final int REESTIMATIONS_OF_TREES = 1;
    private static final int REESTIMATIONS_OF_FORESTS = 1;
    private static final int REFINEMENTS = 3;

    /** About what growing one tree for every slot costs, in passes over the corpus. */
    private static final int PASSES_PER_TREE = 2;

    /**
     * A trained model.
     *
     * @param curve the weighted log likelihood of a frame at each pass of forward-backward
     */
    public record Result(AcousticModel model, List<Float> curve) {}

    private final Features features;
    private final Workers workers;
    private final Path scratch;
    private final List<Question> questions;
    private final Observations observations;
    private final Progress progress;
    private final List<Float> curve = new ArrayList<>();
    private List<Alignment> alignments;

    public Trainer(
            PhoneSet phones, Features features, List<Alignment> aligned, Workers workers, Path scratch, Log log) {
        this.features = features;
        this.workers = workers;
        this.scratch = scratch;
        int edge = features.format().frames(EDGE_SILENCE_SECONDS);
        alignments = aligned.stream().map(alignment -> alignment.trimmed(edge)).toList();
        int passes = 2 + REESTIMATIONS_OF_TREES + REESTIMATIONS_OF_FORESTS;
        int trees = 1 + TreeSettings.of(StreamKind.SPECTRUM).trees();
        progress = new Progress(log, "Training", (long) (passes + PASSES_PER_TREE * trees) * alignments.size());
        int[] counts = new int[phones.size()];
        for (Alignment alignment : alignments) {
            IntStream.range(0, alignment.script().size())
                    .forEach(i -> counts[alignment.script().phone(i)]++);
        }
        questions = Questions.of(phones, new StandIns(phones, counts));
        observations = new Observations(features, alignments, workers);
    }

    /** Trains; with {@code refineLabels}, the forests are grown on boundaries that {@link LabelRefinement} has moved. */
    public Result train(boolean refineLabels) {
        List<Forest> forests = grow(Trainer::asAligned, slot -> slot.settings().single());
        for (int round = 0; round < REESTIMATIONS_OF_TREES; round++) {
            forests = reestimate(forests, expectation(forests));
        }
        Function<List<Forest>, Segmenter> segmenter = refineLabels ? Trainer::refinement : Trainer::expectation;
        for (int round = 0; round < (refineLabels ? REFINEMENTS : 0); round++) {
            forests = reestimate(forests, segmenter.apply(forests));
        }
        forests = grow(segmenter.apply(forests), Slot::settings);
        for (int round = 0; round < REESTIMATIONS_OF_FORESTS; round++) {
            forests = reestimate(forests, segmenter.apply(forests));
        }
        AcousticModel model = VarianceRestoration.fit(observations.toModel(forests), features, alignments, workers);
        int leaves = forests.stream()
                .flatMap(forest -> forest.trees().stream())
                .mapToInt(tied -> tied.leaves().size())
                .sum();
        progress.finish(alignments.size() + " utterances, " + leaves + " leaves");
        return new Result(model, curve);
    }

    /** Says which state each frame of a clip belongs to. */
    private interface Segmenter {
        Posteriors apply(Alignment alignment, List<Track> observations);
    }

    private static Posteriors asAligned(Alignment alignment, List<Track> observations) {
        return Posteriors.certain(alignment.stateFrames());
    }

    private static Segmenter expectation(List<Forest> forests) {
        return (alignment, tracks) -> SemiMarkovPath.expect(forests, alignment.script(), tracks);
    }

    private static Segmenter refinement(List<Forest> forests) {
        return (alignment, tracks) -> Posteriors.certain(
                new LabelRefinement(forests, alignment.script(), tracks.get(StreamKind.SPECTRUM.ordinal()))
                        .refine(alignment.stateFrames()));
    }

    /** Makes one pass over the corpus, and keeps the segmentation that it finds. */
    private void pass(Segmenter segmenter, BiConsumer<Script, ClipMoments> collector) {
        List<Alignment> moved = new ArrayList<>();
        double[] logLikelihood = new double[1];
        workers.mapReduce(
                alignments,
                alignment -> {
                    List<Track> tracks = observations.of(alignment.clip());
                    return ClipMoments.of(
                            segmenter.apply(alignment, tracks),
                            tracks,
                            alignment.script().size());
                },
                (alignment, moments) -> {
                    collector.accept(alignment.script(), moments);
                    moved.add(alignment.withStateFrames(moments.stateFrames()));
                    logLikelihood[0] += moments.logLikelihood();
                    progress.advance(1);
                });
        alignments = moved;
        if (logLikelihood[0] != 0) {
            curve.add((float) (logLikelihood[0]
                    / moved.stream().mapToLong(a -> a.clip().frames()).sum()));
        }
    }

    private List<Forest> grow(Segmenter segmenter, Function<Slot, TreeSettings> settings) {
        try (ExampleStore examples = new ExampleStore(scratch)) {
            pass(segmenter, examples::add);
            return new ForestGrower(questions, examples, workers)
                    .grow(
                            settings,
                            () -> progress.advance((long) PASSES_PER_TREE * alignments.size() / AcousticModel.STATES));
        }
    }

    private List<Forest> reestimate(List<Forest> forests, Segmenter segmenter) {
        List<List<LeafMoments>> totals = forests.stream()
                .map(forest -> forest.trees().stream()
                        .map(tied -> new LeafMoments(tied.tree(), forest.width()))
                        .toList())
                .toList();
        pass(segmenter, (script, moments) -> {
            for (Slot slot : Slot.ALL) {
                for (LeafMoments tree : totals.get(slot.index())) {
                    for (int phone = 0; phone < script.size(); phone++) {
                        tree.add(script.contexts()[phone], moments.rows()[slot.index()][phone]);
                    }
                }
            }
        });
        return Slot.ALL.stream()
                .map(slot -> new Forest(totals.get(slot.index()).stream()
                        .map(tree -> tree.estimate(slot.settings()))
                        .toList()))
                .toList();
    }
}
