package dev.voicejar.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The abbreviations of English, and whether the dot after one also ends a sentence. */
final class Abbreviations {
    /** These stand before a name, so their dot ends no sentence. */
    private static final Table TITLES = new Table("mr=mister;mrs=missus;ms=miz;messrs=messieurs;prof=professor;"
            + "capt=captain;lt=lieutenant;sgt=sergeant;mt=mount;vs=versus;dr=doctor;st=saint");

    /** The same, but words in their own right unless they have a dot and a capital. */
    private static final Table DOTTED_TITLES = new Table("gen=general;col=colonel;gov=governor;sen=senator;"
            + "rep=representative;rev=reverend;hon=honorable;pres=president;maj=major;adm=admiral;fr=father;ft=fort");

    private static final Table ANYWHERE = new Table("etc=et cetera;e.g=for example;i.e=that is;jr=junior;sr=senior;"
            + "ltd=limited;inc=incorporated;corp=corporation;dept=department;blvd=boulevard;rd=road;hwy=highway;"
            + "approx=approximately;govt=government;bros=brothers;misc=miscellaneous;ph.d phd=PHD;w/=with;"
            + "w/o=without;and/or=and or;n/a=N A;c/o=care of;ok=okay;dr=drive;st=street");

    private static final Table DOTTED = new Table("ave=avenue;co=company;univ=university;assn=association;"
            + "cf=compare;viz=namely;al=al;esp=especially;tel=telephone;ln=lane;sq=square;mon=monday;"
            + "tue tues=tuesday;thu thur thurs=thursday;fri=friday");

    private static final Table BEFORE_NUMBER = new Table("no=number;nos=numbers;p=page;pp=pages;fig=figure;vol=volume;"
            + "ch chap=chapter;sec=section;eq=equation;apt=apartment;ext=extension;est=established;c ca=circa");

    /** Short names of months and days, many of them words or names unless a date is near. */
    private static final Table IN_DATES = new Table("jan=january;feb=february;mar=march;apr=april;jun=june;jul=july;"
            + "aug=august;sep sept=september;oct=october;nov=november;dec=december;mon=monday;tue tues=tuesday;"
            + "wed=wednesday;thu thur thurs=thursday;fri=friday;sat=saturday;sun=sunday");

    private static final Table INTRODUCERS = new Table("e.g i.e cf viz");

    private Abbreviations() {}

    /** Returns the {@linkplain Expansion wording} of the window's token if it is an abbreviation. */
    static @Nullable String wording(Window window) {
        Token token = window.token();
        String key = token.key;
        String wording = title(window);
        if (wording == null && token.hasDot() && window.next().startsWithDigit() && !window.followsNumber()) {
            wording = BEFORE_NUMBER.get(key);
        }
        if (wording == null && token.isCapitalised() && IN_DATES.has(key) && isInDate(window)) {
            wording = IN_DATES.get(key);
        }
        if (wording == null
                && token.hasDot()
                && (!key.equals("al") || window.before().equals("et"))) {
            wording = DOTTED.get(key);
        }
        if (wording == null) {
            wording = ANYWHERE.get(key);
        }
        return wording == null && isInitials(key) ? key.toUpperCase(Locale.ROOT).replace(".", "") : wording;
    }

    /** Whether the dot after the window's token belongs to it. */
    static boolean isAbbreviation(Window window) {
        Token token = window.token();
        boolean initial = token.text.length() == 1
                && token.isCapitalised()
                && (!token.key.equals("i") || isInitial(window.next()));
        return initial
                || (wording(window) != null && !token.key.equals("ok"))
                || token.key.endsWith(".m")
                || (window.followsNumber() && Numerals.afterNumber(window) != null);
    }

    /** Whether the dot of an abbreviation is a full stop as well. */
    static boolean endsSentence(Window window) {
        Token next = window.next();
        if (!next.isCapitalised() || title(window) != null || INTRODUCERS.has(window.token().key)) {
            return false;
        }
        // "J. Smith" and "U.S. Army" go on; a capital on a function word shows a new sentence.
        boolean partOfName = window.token().isCapitalised() && !window.followsNumber();
        return !partOfName
                || (WordClasses.of(next.key) != WordClass.CONTENT && !isInitial(next))
                || next.key.equals("then");
    }

    /** Returns a month's name in full for a token that is its short form, and else the token's key. */
    static String inFull(Token token) {
        return IN_DATES.get(token.key, token.key);
    }

    private static @Nullable String title(Window window) {
        Token token = window.token();
        Token next = window.next();
        boolean beforeName = next.isCapitalised() && token.trail.length() <= (token.hasDot() ? 1 : 0);
        return switch (token.key) {
            case "st", "dr" -> {
                // "Main St. Boston" has a name before it too, but "In St. Louis" only a capital.
                Token previous = window.previous();
                boolean afterName = previous.runsInto(token)
                        && (previous.startsWithDigit() && !previous.endsWithDigit()
                                || previous.isCapitalised() && WordClasses.of(previous.key) == WordClass.CONTENT);
                boolean ends = !beforeName
                        || (token.hasDot() && WordClasses.of(next.key) != WordClass.CONTENT && !isInitial(next));
                yield afterName && ends ? null : TITLES.get(token.key);
            }
            case "ms", "mt" ->
                token.isCapitalised() && (token.hasLowerCase() || token.hasDot()) && !window.followsNumber()
                        ? TITLES.get(token.key)
                        : null;
            default ->
                beforeName && token.hasDot() && token.isCapitalised() && DOTTED_TITLES.has(token.key)
                        ? DOTTED_TITLES.get(token.key)
                        : TITLES.get(token.key);
        };
    }

    private static boolean isInDate(Window window) {
        Token token = window.token();
        Token next = window.next();
        return next.startsWithDigit()
                || window.followsNumber()
                || Dates.month(next) > 0
                || (token.hasDot() && !"jan mar sat sun wed".contains(token.key));
    }

    private static boolean isInitial(Token token) {
        return token.text.length() == 1 && token.isCapitalised() && token.hasDot();
    }

    /** Whether a key is single letters with dots between them, as in "u.s.a". */
    private static boolean isInitials(String key) {
        for (int i = 0; i < key.length(); i++) {
            if (i % 2 == 0 ? !Character.isLetter(key.charAt(i)) : key.charAt(i) != '.') {
                return false;
            }
        }
        return key.length() > 2;
    }
}
