package dev.voicejar.compiler;

import dev.voicejar.compiler.corpus.Corpus;
import dev.voicejar.compiler.corpus.CorpusReader;
import dev.voicejar.compiler.corpus.InputException;
import dev.voicejar.compiler.corpus.Problem;
import dev.voicejar.compiler.lexicon.ProjectLexicon;
import dev.voicejar.compiler.prompts.PromptScript;
import dev.voicejar.compiler.prompts.PromptSelector;
import dev.voicejar.compiler.work.Log;
import dev.voicejar.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Picks sentences to record, in the light of the corpus that a project has so far, which may be none. */
public record PromptPicking(List<Path> corpora, Optional<Path> lexicon, String languageTag, Path scratch, Log log) {
    public void pick(List<Path> texts, int count, boolean fillGaps, Path output) {
        Corpus corpus = CorpusReader.read(corpora, scratch);
        List<String> errors = Findings.messages(corpus.problems(), Problem.Severity.ERROR);
        if (fillGaps && !errors.isEmpty()) {
            throw new InputException("voice.fillGaps needs a corpus that can be read.\n" + String.join("\n", errors));
        }
        Language language = Languages.of(languageTag);
        for (Path file : Languages.lexicons(corpus, lexicon)) {
            language = ProjectLexicon.apply(language, file);
        }
        PromptSelector.Selection picked =
                new PromptScript(texts, count, corpus.utterances(), fillGaps, output).write(language, log::warn);
        log.info("Picked " + picked.sentences().size() + " of " + picked.candidates() + " sentences into " + output);
        log.info("Diphones covered: " + picked.before().distinctDiphones() + " before, "
                + picked.after().distinctDiphones() + " with these; the whole text has "
                + picked.wholeText().distinctDiphones());
    }
}
