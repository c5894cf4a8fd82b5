package dev.voicejar.maven;

import dev.voicejar.compiler.AdaptationSettings;
import dev.voicejar.compiler.PhoneSettings;
import dev.voicejar.compiler.PromptPicking;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Picks from any text the sentences that best cover diphones, as a script to record. It needs no POM. */
@Mojo(name = "prompts", requiresProject = false, threadSafe = true)
public final class PromptsMojo extends CorpusMojo {
    /** The plain text files to pick from, separated by commas. */
    @Parameter(property = "voice.text")
    private @Nullable String text;

    /** The number of sentences to pick. */
    @Parameter(property = "voice.count", defaultValue = "300")
    private int count;

    /** Picks the sentences that add most to what the corpus already has. */
    @Parameter(property = "voice.fillGaps", defaultValue = "false")
    private boolean fillGaps;

    /** The file of id|text lines to write. By default target/voice/prompts.txt. */
    @Parameter(property = "voice.output")
    private @Nullable String output;

    @Override
    void run() {
        String language = language(AdaptationSettings.NONE);
        new PromptPicking(
                        corpora(),
                        lexicon(),
                        new PhoneSettings(phoneSet(), labels(), List.of(), language, PhoneSettings.AUTOMATIC),
                        language,
                        output().resolve("work"),
                        log())
                .pick(
                        commaSeparated(text).stream().map(this::path).toList(),
                        count,
                        fillGaps,
                        output != null ? path(output) : output().resolve("prompts.txt"));
    }
}
