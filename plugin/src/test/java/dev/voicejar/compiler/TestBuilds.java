package dev.voicejar.compiler;

import dev.voicejar.Voice;
import dev.voicejar.compiler.packaging.Release;
import dev.voicejar.compiler.packaging.VoiceJar;
import dev.voicejar.compiler.work.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Builds the corpus in a test's folder, and remembers what was logged. */
public final class TestBuilds implements Log {
    public static final Release RELEASE = new Release("test", "voice", "1", "", "", VoiceJar.EARLIEST);
    public static final VoiceSettings DEFAULTS =
            new VoiceSettings("en-US", 0, Optional.empty(), new Share(10, true), ModelSettings.STANDARD);

    public final Path folder;
    public final Path corpus;
    public final Path output;
    public final List<String> lines = Collections.synchronizedList(new ArrayList<>());

    public TestBuilds(Path folder) {
        this.folder = folder;
        this.corpus = folder.resolve("corpus");
        this.output = folder.resolve("output");
    }

    public Build build(VoiceSettings voice, String cache, int threads) {
        return build(voice, PhoneSettings.NONE, cache, threads);
    }

    public Build build(String language, PhoneSettings phones) {
        return build(
                new VoiceSettings(language, 0, Optional.empty(), DEFAULTS.maxLeftOut(), DEFAULTS.model()),
                phones,
                "cache",
                2);
    }

    private Build build(VoiceSettings voice, PhoneSettings phones, String cache, int threads) {
        lines.clear();
        Optional<Path> lexicon = Optional.of(folder.resolve("lexicon.txt")).filter(Files::exists);
        return new Build(
                new BuildSettings(List.of(corpus), lexicon, phones, voice, output, folder.resolve(cache), threads),
                this);
    }

    public static VoiceSettings with(ModelSettings model) {
        return new VoiceSettings("en-US", 0, Optional.empty(), new Share(10, true), model);
    }

    public static VoiceSettings with(Modules modules) {
        return new VoiceSettings("en-US", 0, Optional.empty(), new Share(10, true), ModelSettings.STANDARD, modules);
    }

    public Build build() {
        return build(DEFAULTS, "cache", 2);
    }

    public static byte[] jar(Build build) {
        return VoiceJar.of(build.archive(RELEASE), RELEASE);
    }

    public Voice voice(Build build) throws IOException {
        return Voice.open(Files.write(folder.resolve("voice.jar"), jar(build)));
    }

    @Override
    public void info(String message) {
        lines.add(message);
    }

    @Override
    public void warn(String message) {
        lines.add("WARNING " + message);
    }
}
