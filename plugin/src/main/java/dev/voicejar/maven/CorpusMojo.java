package dev.voicejar.maven;

import dev.voicejar.compiler.AdaptationSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that say where the corpus is and how it is pronounced. */
abstract class CorpusMojo extends VoiceMojo {
    /**
     * The recordings and their text: a folder, a zip, or a zip's Maven coordinates
     * (groupId:artifactId[:zip:classifier]:version). Separate several with commas.
     */
    @Parameter(property = "voice.corpus", defaultValue = "src/main/voice")
    private String corpus;

    /** The project's own pronunciations. By default, lexicon.txt beside the POM if there is one. */
    @Parameter(property = "voice.lexicon")
    private @Nullable String lexicon;

    /** The project's own phone set, with features. By default, phones.txt beside the POM if there is one. */
    @Parameter(property = "voice.phones")
    private @Nullable String phones;

    /**
     * A folder of phone labels (TextGrid, Festvox or HTK) that stand in for alignment. By default, labels beside the POM
     * if there is one.
     */
    @Parameter(property = "voice.labels")
    private @Nullable String labels;

    /**
     * The language of the text, as a BCP 47 tag; und for speech with no text. By default that of voice.base, or else
     * en-US.
     */
    @Parameter(property = "voice.language")
    private @Nullable String language;

    final String language(AdaptationSettings adaptation) {
        return given(language).orElseGet(adaptation::defaultLanguage);
    }

    final List<Path> corpora() {
        return corpora("voice.corpus", corpus);
    }

    final List<Path> corpora(String parameter, @Nullable String value) {
        return commaSeparated(value).stream()
                .map(each -> pathOrArtifact(parameter, each, "zip"))
                .toList();
    }

    /** A project from the archetype falls back on the sample, also when its recordings were merely not checked out. */
    final void warnOfSampleCorpus() {
        if (corpus.contains("dev.voicejar:voice-sample-corpus:")) {
            getLog().warn("The corpus is VoiceJar's sample, which is synthetic speech. For a real voice, put recordings"
                    + " in src/main/voice or set voice.corpus.");
        }
    }

    final Optional<Path> lexicon() {
        return givenOrPresent(lexicon, "lexicon.txt");
    }

    final Optional<Path> phoneSet() {
        return givenOrPresent(phones, "phones.txt");
    }

    final Optional<Path> labels() {
        return givenOrPresent(labels, "labels");
    }

    private Optional<Path> givenOrPresent(@Nullable String value, String usual) {
        return given(value).map(this::path).or(() -> Optional.of(path(usual)).filter(Files::exists));
    }

    final Path output() {
        return target().resolve("voice");
    }
}
