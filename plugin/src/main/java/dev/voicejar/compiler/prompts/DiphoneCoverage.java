package dev.voicejar.compiler.prompts;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.Boundary;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.Sentence;
import dev.voicejar.text.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts of the phones, and of the pairs of neighbouring phones, in some sentences. Each word counts in its first
 * reading, and silence stands before a sentence and after each of its phrases. It is immutable.
 */
public final class DiphoneCoverage {
    private final PhoneSet phones;

    /** Indexed by diphone: {@code left * phones.size() + right}. */
    private final int[] counts;

    DiphoneCoverage(PhoneSet phones, int[] counts) {
        this.phones = phones;
        this.counts = counts;
    }

    public static DiphoneCoverage of(PhoneSet phones, Iterable<Sentence> sentences) {
        int[] counts = new int[phones.size() * phones.size()];
        sentences.forEach(sentence -> add(counts, diphones(phones, sentence)));
        return new DiphoneCoverage(phones, counts);
    }

    /** Counts texts as the language's front end reads them. */
    public static DiphoneCoverage ofTexts(Language language, List<String> texts) {
        FrontEnd frontEnd = new FrontEnd(language);
        PhoneSet phones = language.phones();
        int[] counts = new int[phones.size() * phones.size()];
        for (String text : texts) {
            frontEnd.read(text).forEachRemaining(sentence -> add(counts, diphones(phones, sentence)));
        }
        return new DiphoneCoverage(phones, counts);
    }

    public PhoneSet phones() {
        return phones;
    }

    /** How often a phone occurs. Silence counts once for each phrase. */
    public int count(int phone) {
        return IntStream.range(0, phones.size()).map(left -> count(left, phone)).sum();
    }

    /** How often {@code right} follows {@code left}. */
    public int count(int left, int right) {
        return counts[left * phones.size() + right];
    }

    /** The number of different diphones that occur. */
    public int distinctDiphones() {
        return (int) Arrays.stream(counts).filter(count -> count > 0).count();
    }

    /** The names of the phones that never occur, silence aside. */
    public List<String> missingPhones() {
        return IntStream.range(PhoneSet.SILENCE + 1, phones.size())
                .filter(phone -> count(phone) == 0)
                .mapToObj(phone -> phones.get(phone).name())
                .toList();
    }

    /** The share, from 0 to 1, of the other text's running diphones that occur here at least once. */
    public double shareOf(DiphoneCoverage text) {
        long covered = 0;
        long all = 0;
        for (int diphone = 0; diphone < counts.length; diphone++) {
            all += text.counts[diphone];
            covered += counts[diphone] > 0 ? text.counts[diphone] : 0;
        }
        return all == 0 ? 1 : (double) covered / all;
    }

    int[] copyOfCounts() {
        return counts.clone();
    }

    static void add(int[] counts, int[] diphones) {
        for (int diphone : diphones) {
            counts[diphone]++;
        }
    }

    static int[] diphones(PhoneSet phones, Sentence sentence) {
        List<Integer> spoken = new ArrayList<>(List.of(PhoneSet.SILENCE));
        for (Word word : sentence.words()) {
            spoken.addAll(word.readings().get(0).phones());
            if (word.boundary() != Boundary.NONE) {
                spoken.add(PhoneSet.SILENCE);
            }
        }
        return IntStream.range(1, spoken.size())
                .map(i -> spoken.get(i - 1) * phones.size() + spoken.get(i))
                .toArray();
    }
}
