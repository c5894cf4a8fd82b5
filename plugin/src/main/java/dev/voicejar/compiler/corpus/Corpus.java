package dev.voicejar.compiler.corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a corpus holds, and everything found wrong with it.
 *
 * @param utterances the usable utterances, sorted by id
 * @param lexicon the {@code lexicon.txt} at a root, if there is one
 */
public record Corpus(List<Utterance> utterances, List<Problem> problems, Optional<Path> lexicon, MotionFiles motion) {
    public Corpus {
        utterances = List.copyOf(utterances);
        problems = List.copyOf(problems);
    }

    /** A corpus without a lexicon or motion. */
    public Corpus(List<Utterance> utterances, List<Problem> problems) {
        this(utterances, problems, Optional.empty(), MotionFiles.NONE);
    }
}
