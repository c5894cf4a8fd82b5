package dev.voicejar.compiler;

import dev.voicejar.compiler.codec.CodecTrainer;
import dev.voicejar.compiler.codec.CodecWriter;
import dev.voicejar.compiler.phones.RecogniserTrainer;
import dev.voicejar.compiler.work.Cache;
import dev.voicejar.format.CodecFormat;
import dev.voicejar.format.ModelFormat;
import dev.voicejar.format.RecogniserFormat;
import java.util.List;
import java.util.Map;

/** Trains the phonetic codec's tables, on the clips that the voice was trained on. */
final class CodecStage {
    private final Groundwork ground;
    private final Workshop shop;

    CodecStage(Groundwork ground) {
        this.ground = ground;
        this.shop = ground.shop();
    }

    TrainedVoice run(TrainedVoice voice) {
        Cache.Key key = shop.cache().key("codec", List.of(voice.key()));
        byte[] section = shop.cache().get(key, () -> train(voice));
        return voice.with(new Part(
                key.digest(),
                Map.of(CodecFormat.SECTION, section),
                Map.of("setting.codec", "true"),
                () -> "",
                Map::of));
    }

    private byte[] train(TrainedVoice voice) {
        CheckedCorpus corpus = ground.corpus();
        CodecTrainer trainer = new CodecTrainer(
                corpus.language().phones(), ground.features().get(), voice.training(), shop.workers(), shop.log());
        byte[] recogniser = shop.cache()
                .get(
                        shop.cache().key("codec-recogniser", List.of(voice.key())),
                        () -> RecogniserFormat.write(RecogniserTrainer.forAnySpeaker(
                                RecogniserStage.speech(corpus, voice.training()), shop.workers(), shop.log())));
        byte[] model = shop.cache()
                .get(
                        shop.cache().key("codec-model", List.of(voice.key())),
                        () -> ModelFormat.write(trainer.model(shop.settings().scratch())));
        return CodecWriter.write(trainer.train(RecogniserFormat.read(recogniser), ModelFormat.read(model)));
    }
}
