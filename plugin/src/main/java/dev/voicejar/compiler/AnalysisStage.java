package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.analysis.Analyser;
import dev.voicejar.compiler.analysis.Analysis;
import dev.voicejar.compiler.analysis.PitchRange;
import dev.voicejar.compiler.analysis.PitchTracker;
import dev.voicejar.compiler.corpus.AudioFiles;
import dev.voicejar.compiler.corpus.Utterance;
import dev.voicejar.compiler.work.AtomicFiles;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.compiler.work.MemoryBudget;
import dev.voicejar.compiler.work.OutputFolder;
import dev.voicejar.compiler.work.Progress;
import dev.voicejar.dsp.ExactMath;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.Track;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Analyses each recording by itself, into the cache, and then tracks its pitch within its speaker's range. Frames stay
 * on disk; only the pitch tracks, and the long recordings last used, are in memory.
 */
final class AnalysisStage implements Features {
    /** A recording of more frames is used clip by clip, and worth keeping between them. */
    private static final int LONG_FRAMES = 6000;

    private static final int LONG_RECORDINGS_KEPT = 2;

    /** About what conditioning and the pitch candidates hold at once, for each sample of a recording. */
    private static final int WORKING_BYTES_PER_SAMPLE = 16;

    private final Workshop shop;
    private final CheckedCorpus corpus;
    private final ThreadLocal<Analyser> analysers;
    private final MemoryBudget memory = new MemoryBudget();
    private final AtomicInteger analysed = new AtomicInteger();
    private final Map<String, Track> pitch = new HashMap<>();
    private final Map<String, Analysis> longRecordings = new LinkedHashMap<>();

    AnalysisStage(Workshop shop, CheckedCorpus corpus) {
        this.shop = shop;
        this.corpus = corpus;
        this.analysers = ThreadLocal.withInitial(() -> new Analyser(corpus.format()));
    }

    AnalysisStage run() {
        List<Recording> recordings = List.copyOf(corpus.recordings().values());
        long frames = recordings.stream()
                .mapToLong(recording -> recording.clip().frames())
                .sum();
        Progress progress = new Progress(shop.log(), "Analysing", frames);
        Map<String, PitchRange.Survey> surveys = new TreeMap<>();
        shop.workers().mapReduce(recordings, recording -> load(recording).ownPitch(), (recording, own) -> {
            surveys.computeIfAbsent(recording.clip().speaker(), speaker -> new PitchRange.Survey())
                    .add(own);
            progress.advance(recording.clip().frames());
        });
        shop.workers()
                .mapReduce(
                        recordings,
                        recording -> PitchTracker.track(
                                load(recording).candidates(),
                                Objects.requireNonNull(
                                                surveys.get(recording.clip().speaker()))
                                        .range()),
                        (recording, track) -> pitch.put(recording.id(), track));
        analysers.remove();
        progress.finish(
                analysed + " recording(s) analysed, " + (recordings.size() - analysed.get()) + " from the cache");
        return this;
    }

    @Override
    public SignalFormat format() {
        return corpus.format();
    }

    @Override
    public Acoustics of(Clip clip) {
        Recording recording = corpus.recording(clip.id());
        Analysis analysis = recording.clip().frames() > LONG_FRAMES ? loadLong(recording) : load(recording);
        return analysis.withPitch(pitch(clip.id())).slice(clip.fromFrame(), clip.toFrame());
    }

    /** Writes {@code pitch/ID.f0}: for each frame the seconds at its middle, and its hertz or 0. */
    void exportPitch() {
        Path output = shop.settings().output();
        OutputFolder folder = new OutputFolder(
                output.resolve("pitch"), shop.settings().scratch().resolve("pitch.list"));
        for (String id : corpus.recordings().keySet()) {
            Track track = pitch(id);
            StringBuilder lines = new StringBuilder();
            for (int t = 0; t < track.frames(); t++) {
                double hertz = track.present()[t] ? ExactMath.exp(track.values()[0][t]) : 0;
                lines.append(BigDecimal.valueOf(Math.round((t + 0.5) * format().frameSeconds() * 1e4), 4));
                lines.append(' ')
                        .append(BigDecimal.valueOf(Math.round(hertz * 10), 1))
                        .append('\n');
            }
            AtomicFiles.write(folder.claim(id + ".f0"), lines.toString());
        }
        folder.finish();
    }

    private Track pitch(String id) {
        return Objects.requireNonNull(pitch.get(id), id);
    }

    private synchronized Analysis loadLong(Recording recording) {
        Analysis analysis = longRecordings.remove(recording.id());
        analysis = analysis != null ? analysis : load(recording);
        longRecordings.put(recording.id(), analysis);
        if (longRecordings.size() > LONG_RECORDINGS_KEPT) {
            longRecordings.remove(longRecordings.keySet().iterator().next());
        }
        return analysis;
    }

    private Analysis load(Recording recording) {
        Cache.Key key = shop.cache().key("analysis", List.of(recording.soundDigest(), "" + format().sampleRate()));
        return Analysis.fromBytes(shop.cache().get(key, () -> analyse(recording.utterance())));
    }

    private byte[] analyse(Utterance utterance) {
        analysed.incrementAndGet();
        long samples = (long) (utterance.seconds() * Math.max(utterance.sampleRate(), format().sampleRate()));
        return memory.spend(
                WORKING_BYTES_PER_SAMPLE * samples,
                () -> analysers
                        .get()
                        .analyse(AudioFiles.read(utterance.audio()))
                        .toBytes());
    }
}
