package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Aligner;
import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.alignment.LabelAlignment;
import dev.voicejar.compiler.alignment.Misfit;
import dev.voicejar.compiler.corpus.Problem;
import dev.voicejar.compiler.work.AtomicFiles;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.compiler.work.OutputFolder;
import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.speech.Mark;
import dev.voicejar.speech.Timings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Aligns the corpus, writes its TextGrids, and leaves out what does not match its transcript. */
final class AlignStage {
    private final Workshop shop;
    private final CheckedCorpus corpus;
    private final Supplier<? extends Features> features;

    AlignStage(Workshop shop, CheckedCorpus corpus, Supplier<? extends Features> features) {
        this.shop = shop;
        this.corpus = corpus;
        this.features = features;
    }

    AlignedCorpus run() {
        Aligner.Result result = search();
        List<Alignment> alignments = withLabelled(result);

        Map<String, List<Alignment>> byRecording =
                alignments.stream().collect(Collectors.groupingBy(a -> a.clip().id()));
        writeTextGrids(byRecording);

        Predicate<Alignment> fits = (corpus.base().isPresent()
                        ? Misfit.acceptanceAmongFew(result.alignments())
                        : Misfit.acceptance(result.alignments()))
                .or(a -> isLabelled(a.clip().id()));
        List<Problem> found = new ArrayList<>();
        for (Recording recording : corpus.recordings().values()) {
            found.addAll(mismatches(recording, byRecording.getOrDefault(recording.id(), List.of()), fits));
        }
        List<Alignment> kept = alignments.stream().filter(fits).toList();
        if (corpus.base().isPresent()) {
            Misfit.doubtfulAmongFew(kept).forEach(alignment -> found.add(doubt(alignment.clip())));
        }
        new Findings(shop).report(corpus.problems(), found, kept.size());
        return new AlignedCorpus(
                kept, Stream.concat(corpus.problems().stream(), found.stream()).toList(), result.curve());
    }

    /** Returns every alignment, however it fits, and writes and reports nothing. */
    List<Alignment> all() {
        return withLabelled(search());
    }

    private List<Alignment> withLabelled(Aligner.Result found) {
        List<Alignment> alignments = new ArrayList<>(found.alignments());
        for (Recording recording : corpus.recordings().values()) {
            if (isLabelled(recording.id())) {
                alignments.addAll(LabelAlignment.of(
                        corpus.language().syllabifier(),
                        corpus.format(),
                        recording.clip(),
                        corpus.labels().of(recording.id())));
            }
        }
        alignments.sort(Comparator.comparing(alignment -> alignment.clip().id()));
        return alignments;
    }

    /** Returns what the aligner finds in the recordings that have no labels. */
    private Aligner.Result search() {
        List<Clip> clips =
                corpus.clips().stream().filter(clip -> !isLabelled(clip.id())).toList();
        if (clips.isEmpty()) {
            return new Aligner.Result(List.of(), List.of());
        }
        Cache.Key key = shop.cache()
                .key(
                        "alignment",
                        BaseVoice.keyed(
                                corpus.base(),
                                corpus.digest(),
                                "" + corpus.format().sampleRate()));
        SectionReader in = new SectionReader(shop.cache().get(key, () -> align(clips)));
        List<Float> curve = Curves.read(in);
        List<Alignment> alignments = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            alignments.add(Alignment.read(
                    in, corpus.language().phones(), id -> corpus.recording(id).clip()));
        }
        return new Aligner.Result(alignments, curve);
    }

    /** A voice that guesses phones from spelling must learn from its own guesses, and not from the labels. */
    private boolean isLabelled(String id) {
        return corpus.route() != Route.SPELLING && corpus.labels().hasSpeech(id);
    }

    private byte[] align(List<Clip> clips) {
        Aligner aligner = new Aligner(corpus.language().phones(), features.get(), clips, shop.workers(), shop.log());
        Aligner.Result result =
                corpus.base().map(base -> aligner.alignFrom(base.model())).orElseGet(aligner::align);
        SectionWriter out = new SectionWriter();
        Curves.write(out, result.curve()).putInt(result.alignments().size());
        result.alignments().forEach(alignment -> alignment.write(out));
        return out.toBytes();
    }

    private void writeTextGrids(Map<String, List<Alignment>> byRecording) {
        Path folder = shop.settings().output().resolve("alignments");
        OutputFolder grids = new OutputFolder(folder, shop.settings().scratch().resolve("alignments.list"));
        List<Recording> aligned = corpus.recordings().values().stream()
                .filter(r -> byRecording.containsKey(r.id()))
                .toList();
        shop.workers()
                .mapReduce(
                        aligned,
                        recording -> textGrid(recording, byRecording.getOrDefault(recording.id(), List.of())),
                        (recording, text) -> AtomicFiles.write(grids.claim(recording.id() + ".TextGrid"), text));
        grids.finish();
        shop.log().info(aligned.size() + " TextGrid(s) are in " + folder);
    }

    private String textGrid(Recording recording, List<Alignment> clips) {
        List<Mark> marks = clips.stream()
                .flatMap(alignment -> alignment.marks(corpus.language().phones(), corpus.format()).stream())
                .toList();
        double lastEnd = marks.get(marks.size() - 1).endSeconds();
        return new Timings(marks, Math.max(recording.utterance().seconds(), lastEnd)).toTextGrid();
    }

    /** Finds the clips that fit badly, and the stretches between clips that could not be aligned at all. */
    private List<Problem> mismatches(Recording recording, List<Alignment> clips, Predicate<Alignment> fits) {
        List<Problem> problems = new ArrayList<>();
        int covered = 0;
        for (Alignment alignment : clips) {
            if (alignment.clip().fromFrame() > covered) {
                problems.add(mismatch(recording, covered, alignment.clip().fromFrame()));
            }
            if (!fits.test(alignment)) {
                problems.add(mismatch(
                        recording,
                        alignment.clip().fromFrame(),
                        alignment.clip().toFrame()));
            }
            covered = alignment.clip().toFrame();
        }
        if (covered < recording.clip().frames()) {
            problems.add(mismatch(recording, covered, recording.clip().frames()));
        }
        return problems;
    }

    private Problem doubt(Clip clip) {
        return new Problem(
                Problem.Severity.WARNING,
                clip.id(),
                corpus.recording(clip.id()).utterance().source() + ": the text may not be what is said in " + clip.id()
                        + ". It is kept, since there are too few utterances to be sure. Listen to it, and correct the text.");
    }

    private Problem mismatch(Recording recording, int fromFrame, int toFrame) {
        double frameSeconds = corpus.format().frameSeconds();
        String span = toFrame - fromFrame == recording.clip().frames()
                ? ""
                : String.format(Locale.ROOT, " from %.1f to %.1f s", fromFrame * frameSeconds, toFrame * frameSeconds);
        return new Problem(
                Problem.Severity.LEFT_OUT,
                recording.id(),
                recording.utterance().source()
                        + (isLabelled(recording.id())
                                ? ": the labels of " + recording.id() + span
                                        + " are too crowded, or are not those of its text. Correct them, or remove their file."
                                : ": the text does not match what is said in " + recording.id() + span
                                        + ". Listen to it, and correct the text."));
    }
}
