package dev.voicejar.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LexiconTest {
    @Property(tries = 50, seed = "1")
    void findsExactlyWhatWasPacked(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, List<Reading>> entries = new TreeMap<>();
        for (int i = random.nextInt(200); i > 0; i--) {
            entries.put(
                    word(random),
                    Stream.generate(() -> reading(random))
                            .limit(1 + random.nextInt(3))
                            .toList());
        }

        Lexicon lexicon = Lexicon.of(entries);

        assertThat(lexicon.entries().keySet()).isEqualTo(entries.keySet());
        entries.forEach((word, readings) -> assertThat(show(lexicon.find(word))).isEqualTo(show(readings)));
        for (int i = 0; i < 100; i++) {
            String word = word(random);
            assertThat(show(lexicon.find(word))).isEqualTo(show(entries.getOrDefault(word, List.of())));
        }
    }

    @Test
    void keysIgnoreCaseCompositionAndTypography() {
        assertThat(Lexicon.key("CAFE\u0301’S")).isEqualTo("café's");
        assertThat(Lexicon.key("Ёж")).isEqualTo("ёж");
    }

    /** Few letters, so that words share prefixes, some of them longer than a run can share. */
    private static String word(Random random) {
        StringBuilder word = new StringBuilder(random.nextBoolean() ? "" : "b".repeat(20));
        random.ints(1 + random.nextInt(5), 0, 4).forEach(letter -> word.append("abя語".charAt(letter)));
        return word.toString();
    }

    private static Reading reading(Random random) {
        Reading.Usage[] usages = Reading.Usage.values();
        return new Reading(
                usages[random.nextInt(usages.length)],
                random.ints(1 + random.nextInt(20), 2, 510).toArray());
    }

    private static List<String> show(List<Reading> readings) {
        return readings.stream()
                .map(reading -> reading.usage() + Arrays.toString(reading.sounds()))
                .toList();
    }
}
