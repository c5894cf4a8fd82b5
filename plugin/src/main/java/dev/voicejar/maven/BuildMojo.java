package dev.voicejar.maven;

import dev.voicejar.compiler.Build;
import dev.voicejar.compiler.BuildSettings;
import dev.voicejar.compiler.PhoneSettings;
import dev.voicejar.compiler.Share;
import dev.voicejar.compiler.VoiceSettings;
import java.nio.file.Files;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters of a voice's build. Goals that run one after another with the same parameters share one build. */
abstract class BuildMojo extends ModelMojo {
    /** The voice's sample rate in hertz, from 8000 to 48000. By default the corpus's own, up to 24000. */
    @Parameter(property = "voice.sampleRate")
    private int sampleRate;

    /**
     * The utterances that are kept from training in order to score the voice: a number, or a percentage such as 10%.
     * By default 5%, and at most 50.
     */
    @Parameter(property = "voice.holdout")
    private @Nullable String holdout;

    /** The utterances that may be left out for their faults before the build fails: a number or a percentage. */
    @Parameter(property = "voice.maxLeftOut", defaultValue = "10%")
    private String maxLeftOut;

    /** The number of threads. By default, one for each core. It never changes the result. */
    @Parameter(property = "voice.threads")
    private @Nullable Integer threads;

    /** The folder that keeps the results of each stage. By default target/voice/cache. Builds may share one. */
    @Parameter(property = "voice.cache")
    private @Nullable String cache;

    /** Also writes each recording's F0 to target/voice/pitch. */
    @Parameter(property = "voice.exportPitch", defaultValue = "false")
    private boolean exportPitch;

    /** A transcribed corpus in any language, from which phones are inferred. It is named as voice.corpus is. */
    @Parameter(property = "voice.bootstrap")
    private @Nullable String bootstrap;

    /** The language of the bootstrap corpus. */
    @Parameter(property = "voice.bootstrapLanguage", defaultValue = "en-US")
    private String bootstrapLanguage;

    /**
     * The number of phones to infer, from 20 to 200; auto to choose it on held-out speech; or bootstrap to keep the
     * bootstrap corpus's own phones.
     */
    @Parameter(property = "voice.inventory", defaultValue = "auto")
    private String inventory;

    final BuildSettings settings() {
        VoiceSettings voice = new VoiceSettings(
                language(adaptationSettings()),
                sampleRate,
                given(holdout).map(text -> Share.parse("voice.holdout", text)),
                Share.parse("voice.maxLeftOut", maxLeftOut),
                modelSettings(),
                modules());
        return new BuildSettings(
                corpora(),
                lexicon(),
                new PhoneSettings(
                        phoneSet(), labels(), corpora("voice.bootstrap", bootstrap), bootstrapLanguage, inventory),
                voice,
                output(),
                given(cache).map(this::path).orElse(output().resolve("cache")),
                threads != null ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** Returns the project's build. A check starts anew, since it is the first goal of every run of the lifecycle. */
    @SuppressWarnings("unchecked")
    final Build build() {
        BuildSettings settings = settings();
        if (!(this instanceof CheckMojo)
                && getPluginContext().get(Build.class.getName()) instanceof Build earlier
                && earlier.settings().equals(settings)
                && Files.isDirectory(settings.output())) {
            return earlier;
        }
        warnOfSampleCorpus();
        Build build = new Build(settings, log());
        getPluginContext().put(Build.class.getName(), build);
        return build;
    }

    /** Returns the project's build, aligned. */
    final Build aligned() {
        Build build = build();
        if (exportPitch) {
            build.exportPitch();
        }
        build.align();
        return build;
    }

    /** Lets go of the build's memory. */
    final void finish() {
        getPluginContext().remove(Build.class.getName());
    }
}
