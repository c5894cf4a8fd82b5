package dev.voicejar.compiler.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.lexicon.UsEnglish;
import dev.voicejar.model.ContextFeature;
import dev.voicejar.text.Boundary;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.Script;
import dev.voicejar.text.SpokenWord;
import dev.voicejar.text.WordClass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextsTest {
    private static final Language ENGLISH = UsEnglish.language();

    @Test
    void aPhoneKnowsItsNeighboursAndItsPlaceAtEveryLevel() {
        List<SpokenWord> words =
                Clip.of("", "", 0, new FrontEnd(ENGLISH).read("Well, is the banana ripe?")).words().stream()
                        .map(w -> new SpokenWord(
                                w.word(),
                                w.sentenceType(),
                                w.reading(),
                                w.word().boundary() != Boundary.NONE))
                        .toList();

        Script script = Script.of(ENGLISH.phones(), true, words);

        assertThat(IntStream.range(0, script.size())
                        .mapToObj(i -> name(script.phone(i)))
                        .collect(Collectors.joining(" ")))
                .isEqualTo("pau w eh l pau ih z dh ax b ax n ae n ax r ay p pau");
        byte[] n = script.contexts()[11];
        assertThat(Arrays.stream(ContextFeature.values()).limit(6).map(feature -> name(feature.of(n))))
                .containsExactly("n", "ax", "ae", "b", "n", "ae");
        Map.ofEntries(
                        Map.entry(ContextFeature.SYLLABLE_PART, 1),
                        Map.entry(ContextFeature.PHONE_FROM_WORD_END, 4),
                        Map.entry(ContextFeature.STRESS, 3),
                        Map.entry(ContextFeature.SYLLABLE_FROM_WORD_START, 2),
                        Map.entry(ContextFeature.SYLLABLE_FROM_PHRASE_START, 4),
                        Map.entry(ContextFeature.SYLLABLES_UNTIL_ACCENT, 2),
                        Map.entry(ContextFeature.SYLLABLES_IN_PHRASE, 6),
                        Map.entry(ContextFeature.PREVIOUS_WORD_CLASS, 1 + WordClass.DETERMINER.ordinal()),
                        Map.entry(ContextFeature.WORD_FROM_PHRASE_END, 2),
                        Map.entry(ContextFeature.PHRASE_FROM_SENTENCE_START, 2),
                        Map.entry(ContextFeature.WORDS_IN_SENTENCE, 5))
                .forEach((feature, value) ->
                        assertThat(feature.of(n)).as("%s", feature).isEqualTo(value));
    }

    private static String name(int phone) {
        return ENGLISH.phones().get(phone).name();
    }
}
