package dev.voicejar.compiler;

import dev.voicejar.compiler.corpus.Corpus;
import dev.voicejar.compiler.corpus.InputException;
import dev.voicejar.compiler.lexicon.UsEnglish;
import dev.voicejar.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages that the compiler has a front end for. */
final class Languages {
    static final String US_ENGLISH = "en-US";

    private Languages() {}

    static Language of(String tag) {
        if (!tag.equalsIgnoreCase(US_ENGLISH)) {
            throw new InputException("voice.language is \"" + tag + "\". The only language is " + US_ENGLISH + ".");
        }
        return UsEnglish.language();
    }

    /** Returns the lexicons to apply, in order: the project's wins over one that came with the corpus. */
    static List<Path> lexicons(Corpus corpus, Optional<Path> projectLexicon) {
        return Stream.concat(corpus.lexicon().stream(), projectLexicon.stream()).toList();
    }
}
