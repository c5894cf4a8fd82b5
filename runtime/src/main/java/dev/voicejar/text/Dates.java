package dev.voicejar.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dates and times of day. */
final class Dates {
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private Dates() {}

    /** Returns the number of the month that a token names with a capital, or 0. */
    static int month(Token token) {
        return token.isCapitalised() ? MONTHS.indexOf(Abbreviations.inFull(token)) + 1 : 0;
    }

    /**
     * Returns the {@linkplain Expansion wording} of a date in figures, or null if there is no such date.
     *
     * @param order the fields in the order written, such as {@code mdy} or {@code ym}
     */
    static @Nullable String date(String text, String order) {
        String[] fields = text.split("[-/.]", -1);
        if (fields.length != order.length()) {
            return null;
        }
        String month = "";
        String day = "";
        String year = "";
        for (int i = 0; i < fields.length; i++) {
            int value = fields[i].matches("\\d{1,4}") ? Integer.parseInt(fields[i]) : -1;
            if (order.charAt(i) == 'm' && value >= 1 && value <= 12) {
                month = MONTHS.get(value - 1);
            } else if (order.charAt(i) == 'd' && value >= 1 && value <= 31) {
                day = NumberWords.ordinal(NumberWords.cardinal(value));
            } else if (order.charAt(i) == 'y' && value >= 0) {
                year = fields[i].length() == 2 ? NumberWords.pair(value) : NumberWords.year(value);
            } else {
                return null;
            }
        }
        return month + " " + day + " " + year;
    }

    /** Reads a date of three fields: the year first if it has four digits, else the month first if it can be. */
    static @Nullable String date(String text) {
        if (text.matches("\\d{4}\\D.*")) {
            return date(text, "ymd");
        }
        String monthFirst = text.contains(".") ? null : date(text, "mdy");
        return monthFirst == null ? date(text, "dmy") : monthFirst;
    }

    /** Reads hours, minutes and perhaps seconds between colons; {@code halfDay} says that a.m. or p.m. follows. */
    static String time(String text, boolean halfDay) {
        String[] fields = text.split(":");
        int hours = Integer.parseInt(fields[0]);
        int minutes = fields.length > 1 ? Integer.parseInt(fields[1]) : 0;
        int seconds = fields.length > 2 ? Integer.parseInt(fields[2]) : 0;
        String onTheHour = halfDay ? "" : hours >= 1 && hours <= 12 ? "o'clock" : "hundred";
        return NumberWords.cardinal(hours) + " " + (minutes == 0 ? onTheHour : NumberWords.pair(minutes))
                + (seconds == 0
                        ? ""
                        : " and " + NumberWords.cardinal(seconds) + (seconds == 1 ? " second" : " seconds"));
    }

    /** Returns the wording of a key that is a.m. or p.m., with or without its dots. */
    static @Nullable String halfDay(String key) {
        return switch (key) {
            case "am", "a.m" -> "A M";
            case "pm", "p.m" -> "P M";
            default -> null;
        };
    }
}
