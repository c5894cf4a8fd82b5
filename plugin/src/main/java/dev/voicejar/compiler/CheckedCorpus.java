package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.corpus.Problem;
import dev.voicejar.compiler.lexicon.PhoneSetFile;
import dev.voicejar.format.Sha256;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.text.Language;
import dev.voicejar.text.Orthography;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * A corpus that is fit to build from.
 *
 * @param recordings by id
 * @param problems the warnings, and the utterances left out
 * @param guessed a line in the format of {@code lexicon.txt} for each word that no lexicon has
 * @param digest of the recordings' fingerprints, and of any phone set and labels
 * @param labels those that the project gives or that were inferred; as a rule, of no recording
 * @param base the voice to adapt, whose language and format these then are
 */
record CheckedCorpus(
        Language language,
        SignalFormat format,
        SortedMap<String, Recording> recordings,
        List<Problem> problems,
        List<String> guessed,
        String digest,
        Route route,
        Labels labels,
        Optional<BaseVoice> base) {
    static String digest(Collection<Recording> recordings, Language language, Labels labels) {
        String all = recordings.stream().map(Recording::fingerprint).collect(Collectors.joining())
                + (language.orthography() == Orthography.ENGLISH ? "" : PhoneSetFile.format(language.phones()))
                + labels.fingerprint();
        return Sha256.of(all.getBytes(StandardCharsets.UTF_8));
    }

    Recording recording(String id) {
        return Objects.requireNonNull(recordings.get(id), id);
    }

    List<Clip> clips() {
        return recordings.values().stream().map(Recording::clip).toList();
    }
}
