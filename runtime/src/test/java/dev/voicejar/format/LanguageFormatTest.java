package dev.voicejar.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voicejar.model.Phone;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.LetterContext;
import dev.voicejar.text.LetterToSound;
import dev.voicejar.text.LetterToSound.Weights;
import dev.voicejar.text.Lexicon;
import dev.voicejar.text.Reading;
import dev.voicejar.text.Sentence;
import dev.voicejar.text.Sound;
import dev.voicejar.text.Syllabifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class LanguageFormatTest {
    private static final String TEXT = "A tat, at tatta's 12 ATT ta. Tats taa?";
    private static final byte[] SECTION = LanguageFormat.write(tinyLanguage());

    @Test
    void aLanguageReadsBackToTheSameBytesAndSpeech() {
        Language read = LanguageFormat.read(SECTION);

        assertThat(LanguageFormat.write(read)).isEqualTo(SECTION);
        assertThat(speak(read)).hasSize(2).isEqualTo(speak(tinyLanguage()));
    }

    @Test
    void everyChangedByteAndEveryCutIsRefused() {
        for (int i = 0; i < SECTION.length; i++) {
            byte[] changed = SECTION.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            byte[] cut = Arrays.copyOf(SECTION, i);

            assertThatThrownBy(() -> LanguageFormat.read(changed)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> LanguageFormat.read(cut)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void damageUnderARightChecksumIsSpokenOrRefused() {
        Random random = new Random(1);
        int tries = 10_000;
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] bytes = SECTION.clone();
            random.ints(1 + random.nextInt(3), 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            CRC32 crc = new CRC32();
            crc.update(bytes, 0, bytes.length - Integer.BYTES);
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - Integer.BYTES, (int)
                    crc.getValue());
            try {
                speak(LanguageFormat.read(bytes));
            } catch (IllegalArgumentException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, tries);
    }

    private static List<Sentence> speak(Language language) {
        List<Sentence> sentences = new ArrayList<>();
        new FrontEnd(language).read(TEXT).forEachRemaining(sentences::add);
        return sentences;
    }

    private static Language tinyLanguage() {
        PhoneSet phones = new PhoneSet(List.of(
                new Phone("pau", "", List.of("silence")),
                new Phone("aa", "ɑ", List.of("vowel", "voiced")),
                new Phone("t", "t", List.of("stop")),
                new Phone("s", "s", List.of("sibilant")),
                new Phone("z", "z", List.of("sibilant", "voiced"))));
        int a = Sound.of(1, true);
        int t = Sound.of(2, false);
        Map<String, List<Reading>> words = Map.of(
                "a",
                        List.of(
                                new Reading(Reading.Usage.ANY, new int[] {a - 1}),
                                new Reading(Reading.Usage.LETTER, new int[] {a})),
                "at", List.of(new Reading(Reading.Usage.ANY, new int[] {a, t})),
                "t", List.of(new Reading(Reading.Usage.ANY, new int[] {t, a})));
        Lexicon overrides = Lexicon.of(Map.of("tat", List.of(new Reading(Reading.Usage.ANY, new int[] {t, a, t}))));
        int[][][] choices = {{{a}, {a - 1}}, {{}, {t}}};
        LetterToSound model =
                new LetterToSound(phones, "at", choices, weights(new LetterContext(2, phones).rowCount()), weights(4));
        return new Language("x-tiny", new Syllabifier(phones, List.of("\2")), Lexicon.of(words), overrides, model);
    }

    private static Weights weights(int rows) {
        float[] scales = new float[rows];
        byte[] values = new byte[2 * rows];
        Arrays.fill(scales, 0.01f);
        new Random(rows).nextBytes(values);
        return new Weights(scales, values);
    }
}
