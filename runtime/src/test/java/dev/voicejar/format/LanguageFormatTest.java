package dev.voicejar.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voicejar.TinyVoice;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.Sentence;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class LanguageFormatTest {
    private static final String TEXT = "A tat, at tatta's 12 ATT ta. Tats taa?";
    private static final byte[] SECTION = LanguageFormat.write(TinyVoice.language());

    @Test
    void aLanguageReadsBackToTheSameBytesAndSpeech() {
        Language read = LanguageFormat.read(SECTION);

        assertThat(LanguageFormat.write(read)).isEqualTo(SECTION);
        assertThat(speak(read)).hasSize(2).isEqualTo(speak(TinyVoice.language()));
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
}
