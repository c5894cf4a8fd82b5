package dev.voicejar.compiler.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voicejar.text.SentenceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalisationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,234,567 | one million two hundred thirty four thousand five hundred sixty seven
            -5 and −0.25 and .5 | minus five and minus zero point two five and point five
            007 | zero zero seven
            1234567890123456 | one two three, four five six, seven eight nine, zero one two, three four five six
            the 1st, 22nd and 1,000th | the first, twenty second and one thousandth
            1/2 or 3/4 or 5/8 | one half or three quarters or five eighths
            2 1/2 or 3½ or 1-1/2 | two and a half or three and a half or one and a half
            open 24/7 | open twenty four seven
            50% or 3.5 % | fifty percent or three point five percent
            $1 or $5.99 or $0.50 | one dollar or five dollars and ninety nine cents or fifty cents
            £3.01 or 20€ | three pounds and one penny or twenty euros
            $5 million or $2.5bn | five million dollars or two point five billion dollars
            a $5 bill | a five dollar bill
            $5-10 or $20/month | five to ten dollars or twenty dollars per month
            in 1905, 2005 and 2010 | in nineteen oh five, two thousand five and twenty ten
            1250 people | one thousand two hundred fifty people
            the 1990s and '80s | the nineteen nineties and eighties
            3/15/2024 | march fifteenth twenty twenty four
            2024-03-15 | march fifteenth twenty twenty four
            15.03.2024 | march fifteenth twenty twenty four
            Mon, Jan. 5, 2020 | monday, january fifth, twenty twenty
            on 5 March or May 3-5 | on the fifth of march or may third to fifth
            9:05 am or 5pm or 12:00 | nine oh five a m or five p m or twelve o'clock
            10–20% or 1990-1995 | ten to twenty percent or nineteen ninety to nineteen ninety five
            5 - 10 | five to ten
            1 km at 100 km/h | one kilometer at one hundred kilometers per hour
            -5°C in 3 m² | minus five degrees celsius in three square meters
            a 5-km run | a five kilometer run
            1 in 5 | one in five
            5'10" | five feet ten inches
            1e-5 | one times ten to the minus five
            (555) 123-4567 | five five five, one two three, four five six seven
            +44 20 7946 | plus four four, two zero, seven nine four six
            Henry VIII and World War II | henry the eighth and world war two
            the part I like | the part i like
            MCMXCIV | nineteen ninety four
            Dr. Smith of Elm Dr. in St. Louis | doctor smith of elm drive in saint louis
            No. 5 vs. Mrs. Lee, e.g. Ann | number five versus missus lee, for example ann
            XMLParser R2-D2 AT&T C# | xml parser r two d two at and t c sharp
            http://a.org/b_c | http colon slash slash a dot org slash b underscore c
            jo.doe@mail.com | jo dot doe at mail dot com
            v1.2.3 | v one point two point three
            2 + 2 = 4 | two plus two equals four
            mother-in-law | mother in law
            ﬁne 𝐛𝐨𝐥𝐝 soft\u00adly ٤٢ | fine bold softly forty two
            get 'em, 'quoted' | get 'em, quoted
            """)
    void textIsReadAsAPersonWould(String text, String spoken) {
        assertThat(Spoken.transcript(Spoken.FRONT_END.read(text))).isEqualTo(spoken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            One. two! Three? | one / two / three
            Mr. J. R. Jones left. So did I. Then rain. | mister j r jones left / so did i / then rain
            The U.S. Army left the U.S. The end. | the us army left the us / the end
            Come at 5 p.m. Bring food, etc. and wine. | come at five p m / bring food, et cetera and wine
            "Why?" he asked. | why, he asked
            Well—no--yes (maybe) so; then: go | well, no, yes, maybe, so, then, go
            Wait... for it… Now | wait, for it / now
            """)
    void punctuationMakesPhrasesAndSentences(String text, String spoken) {
        assertThat(Spoken.transcript(Spoken.FRONT_END.read(text))).isEqualTo(spoken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            It rains. | STATEMENT
            Stop! | EXCLAMATION
            Is it here?! | YES_NO_QUESTION
            And to whom? | WH_QUESTION
            Tom, what's that? | WH_QUESTION
            When he comes, won't you go? | YES_NO_QUESTION
            """)
    void sentencesHaveTypes(String text, SentenceType type) {
        assertThat(Spoken.FRONT_END.read(text).next().type()).isEqualTo(type);
    }

    @Test
    void aBlankLineEndsASentenceAndALineEndDoesNot() {
        assertThat(Spoken.transcript(Spoken.FRONT_END.read("Title\r\n\r\nOne\r\ntwo")))
                .isEqualTo("title / one two");
    }

    @Test
    void offsetsPointIntoTheInput() {
        String text = "😀 “Twenty-one” ﬁsh, $5.";

        assertThat(Spoken.words(Spoken.FRONT_END.read(text)))
                .extracting(word -> text.substring(word.start(), word.end()))
                .containsExactly("Twenty", "one", "ﬁsh", "$5", "$5");
    }

    @Test
    void aLongSentenceIsCutAtItsLastPhrase() {
        String text = "word ".repeat(40) + ", " + "word ".repeat(100);

        assertThat(Spoken.sentences(Spoken.FRONT_END.read(text)))
                .extracting(sentence -> sentence.words().size())
                .containsExactly(40, 60, 40);
    }

    @Test
    void otherScriptsAreReportedAsUnspoken() {
        assertThat(Spoken.FRONT_END.unspoken("Say привет, 你好 or 😀 in a café, 12 × 3."))
                .containsExactly("привет", "你好");
    }
}
