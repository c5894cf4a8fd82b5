package dev.voicejar.compiler.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.model.Phone;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.LetterToSound;
import dev.voicejar.text.Sound;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A synthetic language in Cyrillic letters, whose rules are known and so can be recovered. */
class LetterToSoundTrainerTest {
    private static final PhoneSet PHONES = new PhoneSet(List.of(
            new Phone("pau", "", List.of("silence")),
            new Phone("a", "a", List.of("vowel")),
            new Phone("i", "i", List.of("vowel")),
            new Phone("k", "k", List.of()),
            new Phone("s", "s", List.of()),
            new Phone("t", "t", List.of())));

    @Test
    void rulesOfContextSilenceDoublePhonesAndStressAreLearnt() {
        Random random = new Random(1);
        List<Spelling> words = Stream.generate(() -> word(random)).limit(3100).toList();

        LetterToSound model = LetterToSoundTrainer.train(words.subList(100, words.size()), PHONES);

        assertThat(words.subList(0, 100))
                .allSatisfy(word -> assertThat(model.guess(word.word())).isEqualTo(word.sounds()));
    }

    /** The letter к is s before и, ц is t and s, a last ъ is silent, and the last vowel but one is stressed. */
    private static Spelling word(Random random) {
        StringBuilder letters = new StringBuilder();
        IntStream.Builder sounds = IntStream.builder();
        for (int left = 2 + random.nextInt(5); left > 0; left--) {
            int consonant = random.nextInt(3);
            int vowel = random.nextInt(2);
            letters.append("кцт".charAt(consonant)).append("аи".charAt(vowel));
            String names = (consonant == 0 ? (vowel == 1 ? "s" : "k") : consonant == 1 ? "t s" : "t");
            Stream.of(names.split(" ")).forEach(name -> sounds.add(Sound.of(PHONES.indexOf(name), false)));
            sounds.add(Sound.of(1 + vowel, left == 2));
        }
        return new Spelling(
                letters + (random.nextBoolean() ? "ъ" : ""), sounds.build().toArray());
    }
}
