package dev.voicejar.text;

import org.jspecify.annotations.Nullable;

/** The names of signs and punctuation marks. */
final class Symbols {
    /** Signs that are spoken wherever they stand. */
    private static final Table SPOKEN = new Table("&=and;+=plus;==equals;@=at;%=percent;‰=per mille;°=degrees;×=times;"
            + "÷=divided by;±=plus or minus;≤=at most;≥=at least;≠=is not;≈=about;$=dollars;€=euros;£=pounds;¥=yen;"
            + "¢=cents;§=section;©=copyright;²=squared;³=cubed;∞=infinity;√=root");

    /** Marks that are named only in an address, or when text is spelt out. */
    private static final Table NAMED = new Table(".=dot;/=slash;\\=backslash;:=colon;-=dash;_=underscore;~=tilde;"
            + "#=hash;?=question mark;!=exclamation mark;*=star;,=comma;'=apostrophe;\"=quote;(=open bracket;"
            + ")=close bracket;<=less than;>=greater than;^=caret;|=bar");

    private static final Table ENDINGS =
            new Table("com org net edu gov io dev info uk de ca eu ai app html txt pdf jar xml");

    private Symbols() {}

    /** Whether a key is a URL, an e-mail address, or the name of a host or file. */
    static boolean isAddress(String key) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            return key.contains("://");
        }
        int slash = key.indexOf('/', dot);
        String host = slash < 0 ? key : key.substring(0, slash);
        return key.contains("://")
                || key.startsWith("www.")
                || key.indexOf('@') > 0
                || ENDINGS.has(host.substring(host.lastIndexOf('.') + 1));
    }

    /** Returns the {@linkplain Expansion wording} of a character in a token, which may be empty. */
    static String wording(String token, int at, boolean address) {
        char c = token.charAt(at);
        if (address) {
            return name(c);
        }
        boolean beforeDigit = at + 1 < token.length() && Characters.isDigit(token.charAt(at + 1));
        boolean betweenDigits = beforeDigit && at > 0 && Characters.isDigit(token.charAt(at - 1));
        return switch (c) {
            case ',', ';', ':', '(', ')', '[', ']', '?', '!', '—' -> ",";
            case '.' ->
                beforeDigit
                        ? "point"
                        : Character.isUpperCase(token.charAt(Math.min(at + 1, token.length() - 1))) ? "," : "dot";
            case '#' -> beforeDigit ? "number" : at == 1 && Character.isLetter(token.charAt(0)) ? "sharp" : "";
            case '<', '>' -> beforeDigit || token.length() == 1 ? name(c) : "";
            case '~' -> beforeDigit ? "about" : "";
            case '*' -> betweenDigits ? "times" : "";
            case '^' -> beforeDigit ? "to the power of" : "";
            default -> SPOKEN.get(String.valueOf(c), "");
        };
    }

    /** Returns the name of any sign or mark, or nothing. */
    static String name(char c) {
        return c == ';' ? "semicolon" : NAMED.get(String.valueOf(c), SPOKEN.get(String.valueOf(c), ""));
    }

    /** Returns the wording of a hyphen that stands alone, if it joins two numbers. */
    static @Nullable String dash(Window window) {
        Token previous = window.previous();
        return previous.endsWithDigit()
                        && previous.trail.isEmpty()
                        && window.next().startsWithDigit()
                ? "to"
                : null;
    }
}
