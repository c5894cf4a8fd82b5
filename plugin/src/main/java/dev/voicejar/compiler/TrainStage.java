package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.corpus.InputException;
import dev.voicejar.compiler.training.Trainer;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.format.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sets the held-out utterances aside and trains on the rest. */
final class TrainStage {
    private static final Share DEFAULT_HOLDOUT = new Share(5, true);
    private static final int MOST_HELD_OUT_BY_DEFAULT = 50;

    private final Workshop shop;
    private final CheckedCorpus corpus;
    private final Supplier<? extends Features> features;

    TrainStage(Workshop shop, CheckedCorpus corpus, Supplier<? extends Features> features) {
        this.shop = shop;
        this.corpus = corpus;
        this.features = features;
    }

    TrainedVoice run(AlignedCorpus aligned) {
        Set<String> heldOutNames = heldOut(aligned.kept());
        Predicate<Alignment> isHeldOut = alignment -> heldOutNames.contains(alignment.clip().name());
        List<Alignment> training = aligned.kept().stream().filter(isHeldOut.negate()).toList();
        VoiceSettings settings = shop.settings().voice();
        Cache.Key key = shop.cache().key(
                "model", List.of(corpus.digest(), "" + corpus.format().sampleRate(), settings.describe().toString()));
        SectionReader in = new SectionReader(shop.cache().get(key, () -> train(training)));
        return new TrainedVoice(
                key.digest(), in.getBytes(), training, aligned.kept().stream().filter(isHeldOut).toList(), Curves.read(in));
    }

    /** Those with the lowest hashes, so that adding recordings changes the choice as little as it can. */
    private Set<String> heldOut(List<Alignment> alignments) {
        int count = shop.settings().voice().holdout()
                .map(share -> share.of(alignments.size()))
                .orElse(Math.min(DEFAULT_HOLDOUT.of(alignments.size()), MOST_HELD_OUT_BY_DEFAULT));
        if (count >= alignments.size()) {
            throw new InputException("voice.holdout keeps " + count + " of " + alignments.size()
                    + " utterances from training, which leaves none. Lower it.");
        }
        SortedMap<String, String> byHash = new TreeMap<>();
        for (Alignment alignment : alignments) {
            String name = alignment.clip().name();
            byHash.put(Sha256.of(name.getBytes(StandardCharsets.UTF_8)), name);
        }
        return byHash.values().stream().limit(count).collect(Collectors.toSet());
    }

    private byte[] train(List<Alignment> training) {
        Trainer.Result result = new Trainer(
                        corpus.language().phones(),
                        features.get(),
                        training,
                        shop.workers(),
                        shop.settings().scratch(),
                        shop.log())
                .train();
        return Curves.write(new SectionWriter().putBytes(ModelFormat.write(result.model())), result.curve()).toBytes();
    }
}
