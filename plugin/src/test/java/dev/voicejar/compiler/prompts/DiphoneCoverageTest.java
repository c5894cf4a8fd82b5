package dev.voicejar.compiler.prompts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.compiler.lexicon.UsEnglish;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.Language;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiphoneCoverageTest {
    private static final Language ENGLISH = UsEnglish.language();

    @Test
    void countsAcrossWordsAndPauses() {
        DiphoneCoverage coverage = cover("See me, see.");
        int s = ENGLISH.phones().indexOf("s");
        int iy = ENGLISH.phones().indexOf("iy");
        int m = ENGLISH.phones().indexOf("m");

        assertThat(coverage.count(iy)).isEqualTo(3);
        assertThat(coverage.count(PhoneSet.SILENCE, s)).isEqualTo(2);
        assertThat(coverage.count(iy, m)).isEqualTo(1);
        assertThat(coverage.count(iy, s)).isZero();
        assertThat(coverage.distinctDiphones()).isEqualTo(5);
        assertThat(coverage.missingPhones())
                .hasSize(ENGLISH.phones().size() - 4)
                .doesNotContain("s", "iy", "m");
    }

    @Test
    void weighsAShareByFrequency() {
        assertThat(cover("See.").shareOf(cover("See me, see."))).isEqualTo(6.0 / 8);
    }

    private static DiphoneCoverage cover(String text) {
        return DiphoneCoverage.ofTexts(ENGLISH, List.of(text));
    }
}
