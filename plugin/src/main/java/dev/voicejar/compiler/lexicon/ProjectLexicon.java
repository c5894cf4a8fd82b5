package dev.voicejar.compiler.lexicon;

import dev.voicejar.compiler.corpus.InputException;
import dev.voicejar.compiler.corpus.TextFiles;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.Language;
import dev.voicejar.text.Lexicon;
import dev.voicejar.text.Reading;
import dev.voicejar.text.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A project's {@code lexicon.txt}: lines such as {@code hello HH AH0 L OW1}, which win over every other rule. */
public final class ProjectLexicon {
    private static final Pattern COMMENT = Pattern.compile("^\\s*;;;.*|(^|\\s)#.*");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern READING_NUMBER = Pattern.compile("(?<=.)\\(\\d+\\)$");

    private ProjectLexicon() {}

    /**
     * Returns the language with the file's pronunciations added to its overrides.
     *
     * @throws InputException listing every bad line
     */
    public static Language apply(Language base, Path lexiconTxt) {
        Map<String, List<Reading>> entries = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        List<String> lines = TextFiles.read(lexiconTxt).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            List<String> fields = SEPARATOR
                    .splitAsStream(COMMENT.matcher(lines.get(i)).replaceFirst(""))
                    .filter(field -> !field.isEmpty())
                    .toList();
            try {
                if (!fields.isEmpty()) {
                    Reading reading = reading(fields, base.phones());
                    entries.computeIfAbsent(key(fields.get(0)), word -> new ArrayList<>())
                            .add(reading);
                }
            } catch (InputException e) {
                problems.add(lexiconTxt + ":" + (i + 1) + ": " + e.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(String.join("\n", problems));
        }
        base.overrides().entries().forEach(entries::putIfAbsent);
        return base.withOverrides(Lexicon.of(entries));
    }

    /** Returns the line, with no line end, that gives a word the pronunciation with which it is spoken. */
    public static String format(Word word, PhoneSet phones) {
        return word.text() + "  " + PhoneNotation.format(word.readings().get(0), phones);
    }

    private static String key(String field) {
        return Lexicon.key(READING_NUMBER.matcher(field).replaceFirst(""));
    }

    private static Reading reading(List<String> fields, PhoneSet phones) {
        if (fields.size() == 1) {
            throw new InputException("\"" + fields.get(0)
                    + "\" has no phones. Write the word, a space and its phones, as in \"hello HH AH0 L OW1\".");
        }
        int[] sounds = new int[fields.size() - 1];
        for (int i = 0; i < sounds.length; i++) {
            sounds[i] = PhoneNotation.parse(fields.get(i + 1), phones);
            if (sounds[i] < 0) {
                throw new InputException(
                        "\"" + fields.get(i + 1) + "\" is not a phone. Write one word, then phones from "
                                + names(phones) + ", with 0, 1 or 2 after each vowel for its stress.");
            }
        }
        return new Reading(Reading.Usage.ANY, sounds);
    }

    private static String names(PhoneSet phones) {
        return IntStream.range(1, phones.size())
                .mapToObj(phone -> phones.get(phone).name().toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }
}
