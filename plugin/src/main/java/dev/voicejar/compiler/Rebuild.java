package dev.voicejar.compiler;

import dev.voicejar.compiler.corpus.InputException;
import dev.voicejar.compiler.packaging.Release;
import dev.voicejar.compiler.packaging.VoiceComparison;
import dev.voicejar.compiler.work.Log;
import dev.voicejar.compiler.work.TemporaryFolder;
import dev.voicejar.format.VoiceArchive;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows that a published jar is what its sources give, by building from them with an empty cache. */
public final class Rebuild {
    private final BuildSettings settings;
    private final Release release;
    private final Log log;
    private @Nullable VoiceArchive rebuilt;

    public Rebuild(BuildSettings settings, Release release, Log log) {
        this.settings = settings;
        this.release = release;
        this.log = log;
    }

    /**
     * Compares a jar with the rebuilt voice.
     *
     * @param origin where the jar is from, for messages
     * @throws InputException if they differ
     */
    public void verify(String origin, Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(
                    jar + ": there is no such file. Set voice.published to a voice's jar or coordinates.");
        }
        if (rebuilt == null) {
            rebuilt = TemporaryFolder.use(
                    settings.scratch(),
                    folder -> new Build(
                                    new BuildSettings(
                                            settings.corpora(),
                                            settings.lexicon(),
                                            settings.phones(),
                                            settings.voice(),
                                            settings.output(),
                                            folder,
                                            settings.threads()),
                                    log)
                            .archive(release));
        }
        VoiceComparison comparison = new VoiceComparison(rebuilt, release, jar);
        if (!comparison.identical()) {
            throw new InputException(
                    "The voice in " + origin + " is not what these sources give. Check out the sources,"
                            + " and use the plugin version, that it was released with.\n" + comparison.describe());
        }
        log.info("The voice in " + origin + " is byte for byte what these sources give.\n" + comparison.describe());
    }
}
