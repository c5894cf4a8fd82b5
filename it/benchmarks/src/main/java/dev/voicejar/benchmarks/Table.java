package dev.voicejar.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A suite's results: rows, the notes below them, and whether its checks held. */
final class Table {
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean passed = true;

    Table(List<String> columns) {
        this.columns = columns;
    }

    /** Adds a row. Cells left out at its end are empty. */
    void row(String... cells) {
        rows.add(List.of(cells));
    }

    void note(String note) {
        notes.add(note);
    }

    void skipped(String peer, String reason) {
        note("Skipped " + peer + ": " + reason + ".");
    }

    void fail(String reason) {
        passed = false;
        note("**Failed.** " + reason);
    }

    /** Returns the cell for something that must be true, and fails the suite if it is not. */
    String check(boolean holds) {
        passed &= holds;
        return holds ? "yes" : "**NO**";
    }

    boolean passed() {
        return passed;
    }

    String markdown() {
        StringBuilder text = new StringBuilder();
        if (!rows.isEmpty()) {
            text.append(line(columns)).append("|---".repeat(columns.size())).append("|\n");
            rows.forEach(row -> text.append(line(row)));
            text.append('\n');
        }
        notes.forEach(note -> text.append(note).append("\n\n"));
        return text.toString();
    }

    private String line(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"))
                + " |".repeat(columns.size() - cells.size()) + "\n";
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String seconds(double seconds) {
        return seconds < 1 ? format("%.1f ms", 1000 * seconds) : format("%.1f s", seconds);
    }
}
