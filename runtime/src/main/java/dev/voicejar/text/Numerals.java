package dev.voicejar.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the {@linkplain Expansion wording} of tokens with digits in them. Plain words never load its patterns. */
final class Numerals {
    private static final String NUMBER = "(?:(?:\\d{1,3}(?:,\\d{3})++(?!\\d)|\\d++)(?:\\.\\d++)?|\\.\\d++)";
    private static final String CLOCK = "(?:[01]?\\d|2[0-4])(?::[0-5]\\d){1,2}";

    private static final Pattern QUANTITY = Pattern.compile("([-+]?)(?:US)?([$€£¥₹]?)(" + NUMBER + ")(-?)(\\D*)");
    private static final Pattern RUN = Pattern.compile(NUMBER + "(?:(?i:st|nd|rd|th|'?s)(?!\\p{L}))?");
    private static final Pattern TIME = Pattern.compile("(" + CLOCK + "|(?:1[0-2]|0?\\d)(?=[ap]))([ap]\\.?m)?");
    private static final Pattern DATE =
            Pattern.compile("\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}|\\d\\d?/\\d\\d?/\\d\\d");
    private static final Pattern TELEPHONE =
            Pattern.compile("\\+\\d{7,}|\\+?\\d++(?:-\\d++){2,}|\\d{3}\\.\\d{3}\\.\\d{4}"
                    + "|\\d{3}\\)\\d{3}-\\d{4}|(?!\\d\\d0-\\d\\d00)\\d{3}-\\d{4}|\\d{5}-\\d{4}");
    private static final Pattern PAIR = Pattern.compile("(\\d{1,4})([/:x'])(\\d{1,4})");
    private static final Pattern EXPONENT = Pattern.compile("(-?" + NUMBER + ")e\\+?(-?\\d{1,3})");

    private static final Table BEFORE_YEAR = new Table("in since until by from to of year and before after during");

    private Numerals() {}

    /** Returns the wording of the window's token, or null if it is to be read in pieces. */
    static @Nullable String wording(Window window) {
        Token token = window.token();
        String text = token.text;
        if (DATE.matcher(text).matches() && Dates.date(text) != null) {
            return Dates.date(text);
        } else if (isDialled(window)) {
            token.dialled = true;
            return (text.startsWith("+") ? "plus " : "")
                    + NumberWords.digits(text)
                    + (window.next().startsWithDigit() ? " ," : "");
        }
        String day = day(window);
        String single = day == null ? single(text, window) : day;
        int dash = text.indexOf('-', 1);
        if (single != null || dash < 0) {
            return single;
        }
        return range(text.substring(0, dash), text.substring(dash + 1), window);
    }

    /** Returns the wording of a token that a number before it makes a unit, if it is one. */
    static @Nullable String afterNumber(Window window) {
        Token token = window.token();
        Matcher number = QUANTITY.matcher(window.previous().text);
        if (number.matches() && !number.group(2).isEmpty()) {
            return isScale(token.key) ? token.key + " " + Units.name(number.group(2), false) : null;
        }
        String halfDay = Dates.halfDay(token.key);
        if (halfDay != null || !window.previous().text.matches("[-+\\d.,/]+")) {
            return halfDay;
        }
        // "In" is a unit only with a dot that ends no sentence.
        boolean doubtful = token.key.equals("in")
                && !(token.hasDot()
                        && window.next().hasLowerCase()
                        && !window.next().isCapitalised());
        return doubtful ? null : Units.name(token.text, window.previous().text.matches("-?1|1/\\d"));
    }

    /** Returns the end of the number that starts within a token. */
    static int runEnd(String text, int from, boolean address) {
        Matcher run = RUN.matcher(text).region(from, text.length());
        int end = from;
        while (end < text.length() && Characters.isDigit(text.charAt(end))) {
            end++;
        }
        // In 1.2.3 the dots are no decimal points.
        return address || text.indexOf('.') != text.lastIndexOf('.') || !run.lookingAt() ? end : run.end();
    }

    /** Returns the wording of a number within a token. */
    static String run(String text, boolean address) {
        int end = text.length();
        while (!Characters.isDigit(text.charAt(end - 1))) {
            end--;
        }
        String number = text.substring(0, end);
        String suffixed = suffixed(number, text.substring(end).toLowerCase(Locale.ROOT));
        if (suffixed != null) {
            return suffixed;
        }
        return number.matches(address ? "\\d{3,}" : "\\d{5,}") ? NumberWords.digits(number) : number(number, true);
    }

    private static boolean isDialled(Window window) {
        String text = window.token().text;
        String next = window.next().text;
        return TELEPHONE.matcher(text).matches()
                || (text.matches("\\d{3}") && next.matches("\\d{3}-\\d{4}"))
                || (text.matches("\\+\\d{1,3}") && window.token().trail.isEmpty() && next.matches("\\d[-\\d]*"))
                || (window.previous().dialled && window.previous().trail.matches("\\)?") && text.matches("\\d[-\\d]+"));
    }

    /** Reads a day that stands beside the name of its month. */
    private static @Nullable String day(Window window) {
        Token token = window.token();
        Token previous = window.previous();
        boolean afterMonth = Dates.month(previous) > 0
                && previous.trail.length() <= (previous.hasDot() && previous.key.length() < 5 ? 1 : 0);
        if (!afterMonth && (Dates.month(window.next()) == 0 || !token.runsInto(window.next()))) {
            return null;
        }
        String[] days = token.key.replaceAll("(?<=\\d)(st|nd|rd|th)", "").split("-", -1);
        for (int i = 0; i < days.length; i++) {
            days[i] = Dates.date(days[i], "d");
            if (days[i] == null || i > 1) {
                return null;
            }
        }
        String words = String.join(" to ", days);
        return afterMonth ? words : (window.before().equals("the") ? "" : "the ") + words + " of";
    }

    private static @Nullable String single(String text, Window window) {
        Matcher match = TIME.matcher(text.toLowerCase(Locale.ROOT));
        if (match.matches()) {
            String halfDay = match.group(2) == null ? null : Dates.halfDay(match.group(2));
            return Dates.time(match.group(1), halfDay != null || Dates.halfDay(window.after()) != null)
                    + (halfDay == null ? "" : " " + halfDay);
        }
        match = QUANTITY.matcher(text);
        if (match.matches()) {
            String words =
                    quantity(match.group(2), match.group(3), !match.group(4).isEmpty(), match.group(5), window);
            return words == null
                    ? null
                    : (text.startsWith("-") ? "minus " : text.startsWith("+") ? "plus " : "") + words;
        }
        match = PAIR.matcher(text);
        if (match.matches()) {
            return pair(Integer.parseInt(match.group(1)), match.group(2), Integer.parseInt(match.group(3)), window);
        }
        match = EXPONENT.matcher(text);
        return match.matches()
                ? single(match.group(1), window) + " times ten to the " + single(match.group(2), window)
                : null;
    }

    private static @Nullable String quantity(
            String currency, String number, boolean hyphen, String suffix, Window window) {
        if (!currency.isEmpty()) {
            String scale = Units.scale(suffix);
            boolean attributive =
                    window.before().matches("an?") && !window.after().isEmpty();
            if (scale != null) {
                return NumberWords.decimal(number) + " " + scale + " " + Units.name(currency, attributive);
            } else if (suffix.matches("/\\p{Lower}+")) {
                String unit = Units.name(suffix.substring(1), true);
                return Units.money(currency, number, false) + " per " + (unit == null ? suffix.substring(1) : unit);
            }
            String amount =
                    isScale(window.after()) ? NumberWords.decimal(number) : Units.money(currency, number, attributive);
            return suffix.isEmpty() ? amount : suffix.equals("+") ? amount + " plus" : null;
        } else if (suffix.isEmpty()) {
            return number(number, mayBeYear(window));
        } else if (suffix.matches("[$€£¥₹]")) {
            return Units.money(suffix, number, false);
        }
        String suffixed = hyphen ? null : suffixed(number, suffix.toLowerCase(Locale.ROOT));
        String unit = suffix.matches("k|M|bn") ? Units.scale(suffix) : Units.name(suffix, hyphen || number.equals("1"));
        return suffixed != null || unit == null || (hyphen && suffix.equals("in"))
                ? suffixed
                : NumberWords.decimal(number) + " " + unit;
    }

    /** Reads an ordinal, or a plural such as a decade. */
    private static @Nullable String suffixed(String number, String suffix) {
        if (suffix.matches("st|nd|rd|th") && !number.contains(".")) {
            return NumberWords.ordinal(NumberWords.cardinal(number));
        }
        boolean plural = suffix.equals("'s") || (suffix.equals("s") && number.matches("\\d{1,3}0"));
        return plural ? NumberWords.plural(number(number, true)).replaceFirst("^one (?=\\w+$)", "") : null;
    }

    private static String number(String number, boolean mayBeYear) {
        if (number.matches("0\\d+|\\d{10,}(?<!000)")) {
            return NumberWords.digits(number);
        }
        return mayBeYear && number.matches("1[1-9]\\d\\d|10[1-9]\\d|20\\d\\d")
                ? NumberWords.year(Integer.parseInt(number))
                : NumberWords.decimal(number);
    }

    /** Four digits are a year unless they count something: "1250 people", "1999 km". */
    private static boolean mayBeYear(Window window) {
        String after = window.after();
        boolean counts = after.equals("people") || (after.endsWith("s") && WordClasses.of(after) == WordClass.CONTENT);
        boolean measures = !after.isEmpty() && !after.equals("in") && Units.name(window.next().text, true) != null;
        return !measures
                && !window.token().text.startsWith("-")
                && (!counts
                        || BEFORE_YEAR.has(window.before())
                        || window.before().equals("the"));
    }

    private static String pair(int first, String sign, int second, Window window) {
        String left = NumberWords.cardinal(first);
        String right = NumberWords.cardinal(second);
        if (sign.equals("'")) {
            return left + (first == 1 ? " foot " : " feet ") + right + (second == 1 ? " inch" : " inches");
        } else if (!sign.equals("/")) {
            return left + (sign.equals("x") ? " by " : " to ") + right;
        } else if (first >= second || (first == 9 && second == 11) || first > 1000) {
            return first <= 10 && second > 0 && first != 9
                    ? left + " over " + right
                    : NumberWords.year(first) + " " + NumberWords.year(second);
        }
        String fraction = NumberWords.fraction(first, second);
        boolean mixed = window.followsNumber() && window.previous().text.matches("-?\\d{1,3}");
        return mixed ? "and " + fraction.replaceFirst("^one (?=[^eo])", "a ") : fraction;
    }

    private static @Nullable String range(String from, String to, Window window) {
        if (from.matches("\\d+") && to.matches("[1-7]/[2-8]")) {
            return NumberWords.cardinal(from) + " and "
                    + NumberWords.fraction(to.charAt(0) - '0', to.charAt(2) - '0')
                            .replaceFirst("^one (?=[^eo])", "a ");
        }
        // In $5-10 the sign belongs to both ends, and is spoken after the second.
        boolean shared = from.matches("[$€£¥₹][\\d,.]+") && to.matches("[$€£¥₹]?\\d.*");
        String first = single(shared ? from.substring(1) : from, window);
        String second = single(shared && Characters.isDigit(to.charAt(0)) ? from.charAt(0) + to : to, window);
        return first == null || second == null ? null : first + " to " + second;
    }

    private static boolean isScale(String key) {
        return key.equals(Units.scale(key));
    }
}
