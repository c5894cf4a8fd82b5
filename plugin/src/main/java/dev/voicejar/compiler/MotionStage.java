package dev.voicejar.compiler;

import dev.voicejar.compiler.corpus.Corpus;
import dev.voicejar.compiler.corpus.Problem;
import dev.voicejar.compiler.motion.ClipMotion;
import dev.voicejar.compiler.motion.CorpusMotion;
import dev.voicejar.compiler.motion.MotionCheck;
import dev.voicejar.compiler.motion.MotionTrainer;
import dev.voicejar.compiler.motion.PreparedMotion;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.MotionFormat;
import dev.voicejar.format.Sha256;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.SignalFormat;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Reads the corpus's motion, and trains it as a stream of the voice. */
final class MotionStage {
    private final Workshop shop;
    private final MotionSettings settings;
    private Optional<PreparedMotion> prepared = Optional.empty();

    MotionStage(Workshop shop) {
        this.shop = shop;
        this.settings = shop.settings().voice().modules().motion();
    }

    /** Reads the motion files, and returns every problem in them. This comes first. */
    List<Problem> inspect(Corpus corpus) {
        if (!settings.used()) {
            return List.of();
        }
        MotionCheck.Result result =
                new MotionCheck(settings.preparation(), shop.cache(), shop.workers(), shop.log()).run(corpus);
        prepared = result.motion();
        return result.problems();
    }

    Optional<CorpusMotion> read(CheckedCorpus corpus) {
        SignalFormat format = corpus.format();
        return prepared.map(motion -> {
            RecordingResults<ClipMotion.Scores> scores = new RecordingResults<>(
                    shop.cache(),
                    "motion-scores",
                    format.sampleRate(),
                    recording -> motion.scores(
                                    recording.id(),
                                    format.frameSeconds(),
                                    recording.clip().frames())
                            .toBytes(),
                    ClipMotion.Scores::fromBytes);
            return new ClipMotion(motion, id -> {
                // A recording's results are named by its digest, which here must cover the motion too.
                Recording sound = corpus.recording(id);
                return scores.forClip(
                        new Recording(sound.utterance(), sound.soundDigest() + motion.digest() + id, sound.clip()));
            });
        });
    }

    /** Returns the voice with the motion stream in its model, and {@link MotionFormat}'s section. */
    TrainedVoice train(Groundwork ground, TrainedVoice voice) {
        if (ground.motion().isEmpty()) {
            return voice;
        }
        CorpusMotion motion = ground.motion().get();
        PhoneSet phones = ground.corpus().language().phones();
        Cache.Key key = shop.cache().key("motion-model", List.of(voice.key(), motion.digest()));
        byte[] model = shop.cache()
                .get(
                        key,
                        () -> ModelFormat.write(new MotionTrainer(
                                        phones,
                                        motion,
                                        shop.workers(),
                                        shop.settings().scratch(),
                                        shop.log())
                                .train(ModelFormat.read(voice.model()), voice.training())));
        SortedMap<String, String> manifest = settings.describe();
        manifest.put(
                "corpus.digest",
                Sha256.of((ground.corpus().digest() + motion.digest()).getBytes(StandardCharsets.UTF_8)));
        return voice.with(
                model,
                new Part(
                        key.digest(),
                        Map.of(MotionFormat.SECTION, MotionFormat.write(motion.space())),
                        manifest,
                        () -> "",
                        Map::of));
    }
}
