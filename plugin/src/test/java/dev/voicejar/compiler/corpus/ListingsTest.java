package dev.voicejar.compiler.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest extends CorpusFixture {
    private static final String[] EXPECTED = {"a1|speaker|Well, it is two now.", "b2|speaker|Go home; rest."};

    @BeforeEach
    void recordTwo() throws IOException {
        record("wavs/a1.wav", "wavs/b2.flac");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a1|Well, it is two now.\nb2|Go home; rest.",
                "a1|Well, it is 2 now.|Well, it is two now.\nb2|Go home; rest.|Go home; rest.",
                "a1|Well, it is 2 now.|Well, it is two now.\nb2|Go home; rest.|",
                "a1|Well, it is 2 now.|Well, it is two now.\nb2|Go home; rest.",
                "a1|Well, it is two now.|Well, it is 2 now.\nb2|Go home; rest.|Go home; rest.",
                "a1|\033[32mWell, it is two now.\033[0m\nb2|Go home; rest.",
                "a1||Well, it is two now.\nb2||Go home; rest.",
                "a1|alice|Well, it is two now.\nb2|alice|Go home; rest.",
                "a1|Well, it is two now.|alice|1.5\nb2|Go home; rest.|alice|2.5",
                "\n# note\n A1.WAV | Well,\u00A0it is  two now. \n||\nC:\\takes\\wavs\\B2.wav|Go home; rest.\n\n",
                "a1\tWell, it is two now.\t\t\nb2\tGo home; rest.\t\t",
                "a1,Well, it is two now.\nb2,Go home; rest.",
                "a1, \"Well, it is two now.\"\nb2, \"Go home; rest.\"",
                "\"a1\",\"Well, it is\ntwo now.\"\n\"b2\",\"Go home; rest.\"",
                "sep=;\nDatei;Text\na1;Well, it is two now.\nb2;Go home; rest.",
                "My takes, March\n,\nfile_name,transcription\nwavs/a1.wav,\"Well, it is two now.\"\nwavs/b2.flac,Go home; rest.",
                "no\tsentence\tpath\tnote\n1\tWell, it is two now.\ta1.mp3\tA long remark on the noise in this take.\n2\tGo home; rest.\tb2",
                "id|text\na1|Well, it is two now.\nid|text\nb2|Go home; rest.",
                "a1 Well, it is two now.\nb2 Go home; rest."
            })
    void readsATableHoweverItWasSaved(String table) throws IOException {
        write("metadata.csv", table);
        assertReadsCleanly(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "( a1 \"Well, it is two now.\" )\n( b2 \"Go home; rest.\" )\n",
                ";; comment\n(A1.wav \"Well, it is\n   two now.\")\n\n\t(\t\"b2\"\t\"Go home; rest.\"\t)",
                "( a1 “Well, it is two now.” )\n( b2 \"Go home; rest. )",
                "( a1 Well, it is two now.\" )\n( b2 Go home; rest. )"
            })
    void readsFestvoxHoweverItWasTyped(String listing) throws IOException {
        write("etc/txt.done.data", listing);
        assertReadsCleanly(EXPECTED);
    }

    @Test
    void keepsQuotesInsideFestvoxText() throws IOException {
        write("etc/txt.done.data", "( a1 \"Say \\\"no\\\" (twice)\" )\n( b2 \"Say \"yes\".\" )");
        assertReadsCleanly("a1|speaker|Say \"no\" (twice)", "b2|speaker|Say \"yes\".");
    }

    @Test
    void anUnpairedQuoteSwallowsNoRow() throws IOException {
        write("metadata.csv", "a1|\"It began\nb2|and ended,” he said.\"");
        assertReadsCleanly("a1|speaker|\"It began", "b2|speaker|and ended,\" he said.\"");
    }

    @Test
    void takesSpeakersFromANamedColumn() throws IOException {
        write("metadata.csv", "id|speaker|text\na1|ann|One.\nb2|bob|Two.");
        assertReadsCleanly("a1|ann|One.", "b2|bob|Two.");
    }

    @Test
    void saysWhichLinesItIgnores() throws IOException {
        write("metadata.csv", "Studio takes|March\na1|Well, it is two now.\nb2|Go home; rest.\nTotal");
        assertThat(rows(read())).containsExactly(EXPECTED);
        assertThat(problems(read()))
                .satisfiesExactly(
                        title -> assertThat(title)
                                .startsWith("WARNING metadata.csv:1: \"Studio takes|March\" is ignored"),
                        footer -> assertThat(footer).startsWith("WARNING metadata.csv:4:"));
    }

    @Test
    void neverDropsPartOfARowSilently() throws IOException {
        write("metadata.csv", "a1|Either this|or that.\nb2|Go home.");
        assertThat(problems(read())).first().asString().startsWith("ERROR metadata.csv:1: the row has 3 columns");
    }

    @Test
    void reportsAnUnclosedFestvoxEntryAndReadsOn() throws IOException {
        write("etc/txt.done.data", "( a1 \"One.\n( b2 \"Two.\" )");
        assertThat(rows(read())).containsExactly("b2|speaker|Two.");
        assertThat(problems(read())).first().asString().startsWith("ERROR etc/txt.done.data:1: cannot read");
    }
}
