package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.corpus.Problem;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;

/**
 * A corpus that is fit to build from.
 *
 * @param recordings by id
 * @param problems the warnings, and the utterances left out
 * @param guessed a line in the format of {@code lexicon.txt} for each word that no lexicon has
 * @param digest of the recordings' fingerprints
 */
record CheckedCorpus(
        Language language,
        SignalFormat format,
        SortedMap<String, Recording> recordings,
        List<Problem> problems,
        List<String> guessed,
        String digest) {
    Recording recording(String id) {
        return Objects.requireNonNull(recordings.get(id), id);
    }

    List<Clip> clips() {
        return recordings.values().stream().map(Recording::clip).toList();
    }
}
