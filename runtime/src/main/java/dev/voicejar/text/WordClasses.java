package dev.voicejar.text;

import java.util.HashMap;
import java.util.Map;

/** The function words of English. */
final class WordClasses {
    private static final Map<String, WordClass> CLASSES = new HashMap<>();

    static {
        add(WordClass.DETERMINER, "a an the this these those some any each every no another either neither both all");
        add(
                WordClass.PREPOSITION,
                "of in on at by for with from into onto upon about as than over under through after"
                        + " before between against among without within during toward towards across along per via");
        add(WordClass.TO, "to");
        add(
                WordClass.CONJUNCTION,
                "and or but nor that if because while though although unless until whether since so");
        add(WordClass.PRONOUN, "i you he she it we they me him us them there");
        add(WordClass.POSSESSIVE, "my your his her its our their");
        add(WordClass.AUXILIARY, "am is are was were be been being has have had do does did");
        add(WordClass.MODAL, "will would shall should can could may might must ought");
        add(WordClass.QUESTION, "who whom whose what which when where why how");
    }

    private WordClasses() {}

    /** Classes a word in lower case. "We'll" goes with "we"; "isn't" is accented as content words are. */
    static WordClass of(String word) {
        int apostrophe = word.indexOf('\'');
        String head =
                apostrophe > 1 && word.endsWith("'t") ? "" : apostrophe > 0 ? word.substring(0, apostrophe) : word;
        return CLASSES.getOrDefault(head, WordClass.CONTENT);
    }

    private static void add(WordClass wordClass, String words) {
        for (String word : words.split(" ")) {
            CLASSES.put(word, wordClass);
        }
    }
}
