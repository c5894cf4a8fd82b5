package dev.voicejar.compiler.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voicejar.speech.SsmlException;
import dev.voicejar.text.Boundary;
import dev.voicejar.text.Cue;
import dev.voicejar.text.Prosody;
import dev.voicejar.text.Sentence;
import dev.voicejar.text.Word;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SsmlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p><s>One</s><s>two</s></p>three | one / two / three
            R&amp;D caf&#xE9; <![CDATA[x & y]]><!-- no --> | r and d café x and y
            <emphasis>Hi</emphasis>, you | hi, you
            <sub alias='World Wide Web'>WWW</sub>. Next | world wide web / next
            <say-as interpret-as="characters">ab-1</say-as> | a b dash one
            <say-as interpret-as="digits">120</say-as> | one two zero
            <say-as interpret-as="cardinal">1984</say-as> | one thousand nine hundred eighty four
            <say-as interpret-as="ordinal">XII</say-as> | twelfth
            <say-as interpret-as="date" format="dmy">3/4/2020</say-as> | april third twenty twenty
            <say-as interpret-as="telephone">555-12</say-as> | five five five, one two
            <say-as interpret-as="fraction">9/4</say-as> | nine quarters
            <say-as interpret-as="unheard-of">12</say-as> | twelve
            5 <mark name="m"/> km | five kilometers
            """)
    void elementsShapeTheWords(String body, String spoken) {
        assertThat(Spoken.transcript(read(body))).isEqualTo(spoken);
    }

    @Test
    void cuesStandBeforeTheirWordOrCloseTheirSentence() {
        List<Sentence> sentences =
                Spoken.sentences(read("a<mark name='x'/><break time='250ms'/>b.<break time='999s'/>"));

        assertThat(sentences).hasSize(1);
        assertThat(sentences.get(0).words().get(0).boundary()).isEqualTo(Boundary.PHRASE);
        assertThat(sentences.get(0).words().get(1).cues())
                .containsExactly(new Cue.Bookmark("x", 8, 24), new Cue.Break(0.25));
        assertThat(sentences.get(0).closingCues()).containsExactly(new Cue.Break(60));
    }

    @Test
    void noneOfManyMarksIsLost() {
        List<Sentence> sentences = Spoken.sentences(read("go " + "<mark name='x'/>".repeat(2000) + " on"));

        assertThat(sentences.stream()
                        .mapToInt(sentence -> sentence.closingCues().size()
                                + sentence.words().stream()
                                        .mapToInt(word -> word.cues().size())
                                        .sum())
                        .sum())
                .isEqualTo(2000);
    }

    @Test
    void prosodyNestsAndIsLimited() {
        List<Word> words = Spoken.words(read("""
                <prosody rate="50%" pitch="+2st" volume="-20dB">one
                <prosody rate="+20%" pitch="+100%" volume="silent">two</prosody></prosody>
                <prosody rate="99" pitch="-100%" volume="+900dB">three</prosody>
                <emphasis level="strong">a</emphasis> four"""));

        assertThat(words)
                .extracting(Word::prosody)
                .containsExactly(
                        new Prosody(0.5, 2, 0.1),
                        new Prosody(0.6, 14, 0),
                        new Prosody(4, -24, 4),
                        new Prosody(0.8, 3, 1.4),
                        Prosody.NEUTRAL);
    }

    @ParameterizedTest
    @CsvSource({
        "təˈmɑːtoʊ, T AH0 M AA1 T OW0",
        "t͡ʃɜːrtʃ, CH ER1 CH",
        "ˈnʌt.ʃɛl, N AH1 T SH EH0 L",
        "bʌtn̩, B AH1 T AH0 N"
    })
    void phonemesAreReadInIpa(String ipa, String phones) {
        List<Word> words = Spoken.words(read("<phoneme alphabet='ipa' ph='" + ipa + "'>New York</phoneme>"));

        assertThat(words).extracting(Word::text).containsExactly("new york");
        assertThat(Spoken.phones(words.get(0))).isEqualTo(phones);
    }

    @Test
    void aPossessiveJoinsTheWordInsideMarkup() {
        assertThat(Spoken.words(read("<emphasis>dog</emphasis>'s")))
                .extracting(Spoken::phones)
                .containsExactly("D AO1 G Z");
    }

    @Test
    void offsetsPointIntoTheDocument() {
        String ssml = "<?xml version='1.0'?><speak>caf&#233; <sub alias='a b'>X</sub></speak>";

        assertThat(Spoken.words(Spoken.FRONT_END.readSsml(ssml)))
                .extracting(word -> ssml.substring(word.start(), word.end()))
                .containsExactly("caf&#233;", "X", "X");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hello | 1 | 1 | outside the root
            <p>x</p> | 1 | 1 | must be the root
            <speak>~  <s>x</speak> | 2 | 7 | </s> is due
            <speak>~~<s>x | 3 | 1 | never closed
            <speak>a & b</speak> | 1 | 10 | &amp;
            <speak>&secret;</speak> | 1 | 8 | no known reference
            <!DOCTYPE speak [<!ENTITY e SYSTEM "e.txt">]><speak>&e;</speak> | 1 | 1 | entities are not read
            <speak><b>x</b></speak> | 1 | 8 | not supported
            <speak><break tim="1s"/></speak> | 1 | 8 | time strength
            <speak><break time="soon"/></speak> | 1 | 8 | 500ms
            <speak><prosody pitch="200Hz">x</prosody></speak> | 1 | 8 | +2st
            <speak><mark/></speak> | 1 | 8 | "name" is missing
            <speak><mark name=a/></speak> | 1 | 19 | " is due
            <speak><phoneme ph="ʘa">x</phoneme></speak> | 1 | 8 | "ʘ" is no phone
            <speak/><speak/> | 1 | 9 | follows the root
            """)
    void anErrorSaysWhereAndWhat(String ssml, int line, int column, String problem) {
        assertThatThrownBy(() -> Spoken.FRONT_END.readSsml(ssml.replace("~", "\r\n")))
                .isInstanceOf(SsmlException.class)
                .hasMessageContainingAll("line " + line + ", column " + column + ":", problem);
    }

    @Test
    void nestingIsBounded() {
        assertThatThrownBy(() -> read("<s>".repeat(100_000)))
                .isInstanceOf(SsmlException.class)
                .hasMessageContaining("nested");
    }

    private static Iterator<Sentence> read(String body) {
        return Spoken.FRONT_END.readSsml("<speak>" + body + "</speak>");
    }
}
