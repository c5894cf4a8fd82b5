package dev.voicejar.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimingsTest {
    private static final Timings TIMINGS = new Timings(
            List.of(
                    new Mark(Mark.Kind.SENTENCE, "s", 0.1, 3601.5, 0, 9),
                    new Mark(Mark.Kind.WORD, "\"a\"\\", 0.1, 0.25, 0, 3),
                    new Mark(Mark.Kind.WORD, "<b>&-->", 0.5, 3601.5, 4, 9)),
            3602);

    @Test
    void jsonEscapesText() {
        assertThat(TIMINGS.toJson())
                .startsWith("{\"seconds\": 3602, \"marks\": [")
                .contains("{\"kind\": \"word\", \"name\": \"\\u0022a\\u0022\\u005c\", \"startSeconds\": 0.1,"
                        + " \"endSeconds\": 0.25, \"textStart\": 0, \"textEnd\": 3},");
    }

    @Test
    void aTextGridFillsSilencesAndDoublesQuotes() {
        assertThat(TIMINGS.toTextGrid().replaceAll("\\s+", " "))
                .contains("name = \"words\" xmin = 0 xmax = 3602 intervals: size = 5 intervals [1]: xmin = 0 xmax = 0.1"
                        + " text = \"\" intervals [2]: xmin = 0.1 xmax = 0.25 text = \"\"\"a\"\"\\\" intervals [3]:")
                .contains("name = \"phones\" xmin = 0 xmax = 3602 intervals: size = 1");
    }

    @Test
    void captionsHaveACueForASentenceAndATimeForEachWord() {
        assertThat(TIMINGS.toWebVtt())
                .isEqualTo("WEBVTT\n\n00:00:00.100 --> 01:00:01.500\n\"a\"\\ <00:00:00.500>&lt;b&gt;&amp;--&gt;\n");
    }
}
