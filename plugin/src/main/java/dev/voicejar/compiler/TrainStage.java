package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Features;
import dev.voicejar.compiler.training.Trainer;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import java.util.List;
import java.util.function.Supplier;

/** Sets the held-out utterances aside and trains on the rest. */
final class TrainStage {
    private final Workshop shop;
    private final CheckedCorpus corpus;
    private final Supplier<? extends Features> features;

    TrainStage(Workshop shop, CheckedCorpus corpus, Supplier<? extends Features> features) {
        this.shop = shop;
        this.corpus = corpus;
        this.features = features;
    }

    TrainedVoice run(AlignedCorpus aligned) {
        VoiceSettings settings = shop.settings().voice();
        Holdout holdout = Holdout.choose(aligned.kept(), settings.holdout());
        List<Alignment> training =
                aligned.kept().stream().filter(a -> !holdout.holds(a)).toList();
        List<Alignment> heldOut = aligned.kept().stream().filter(holdout::holds).toList();
        Cache.Key key = shop.cache()
                .key(
                        "model",
                        List.of(
                                corpus.digest(),
                                "" + corpus.format().sampleRate(),
                                settings.describe().toString()));
        SectionReader in = new SectionReader(shop.cache().get(key, () -> train(training)));
        return new TrainedVoice(key.digest(), in.getBytes(), holdout, training, heldOut, Curves.read(in));
    }

    private byte[] train(List<Alignment> training) {
        Trainer trainer = new Trainer(
                corpus.language().phones(),
                features.get(),
                training,
                shop.workers(),
                shop.settings().scratch(),
                shop.log());
        Trainer.Result result = trainer.train(shop.settings().voice().model().refineLabels());
        return Curves.write(new SectionWriter().putBytes(ModelFormat.write(result.model())), result.curve())
                .toBytes();
    }
}
