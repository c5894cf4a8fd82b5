package dev.voicejar.text;

import dev.voicejar.model.PhoneSet;
import dev.voicejar.text.Reading.Usage;
import java.util.List;

/** Chooses among a word's readings by the words around it. */
final class Homographs {
    /** What a word says about the one after it: a Verb, Past participle, Adjective or Noun follows. */
    private static final Table LEADS = new Table("i you we they who please let's do does did don't doesn't didn't"
            + " can't cannot won't wouldn't couldn't shouldn't mustn't i'll you'll he'll she'll we'll they'll i'd you'd"
            + " he'd she'd we'd they'd=V;he she have has had having haven't hasn't hadn't i've you've we've they've=P;"
            + "am is are was were be been being isn't aren't wasn't weren't i'm it's he's she's that's you're we're"
            + " they're very too so quite how as seems seemed feel felt get got stay stayed go went=A;"
            + "new old good bad big small great high low long short first last next final whole own strong cold=N");

    private static final Table ADVERBS =
            new Table("not never ever just also always often already still really then now both all only");

    private static final Table OBJECTS = new Table("me him us them it yourself");
    private static final Table PAST_TIMES = new Table("yesterday ago last was were had said took went came sat");

    /** Signs of the other sense: a word just before (&lt;), just after (&gt;), just after a verb (+) or anywhere near. */
    private static final Table SENSES = new Table("lead=<of <with <like <molten <contains <pencil >pipe >pipes >paint"
            + " >poisoning >pencil >pencils >weight >weights >shot >acid >content >levels zinc copper tin metal heavy;"
            + "bass=fish fishing trout lake caught <sea <striped;"
            + "bow bows=arrow arrows ribbon ribbons violin string hair tied >tie >ties;"
            + "tear tears=+up +down +off +apart +open +out wear paper cloth fabric;"
            + "wind winds=+up +down clock watch;"
            + "wound=+up +down +around +round +through +its <tightly clock;"
            + "minute=>amount >amounts >detail >details >particles >quantities >traces;"
            + "dove=+into +in +under +off +down +for;"
            + "close=>to >by >friend >friends >call >enough >together >behind;"
            + "live=>music >show >broadcast >concert >stream >wire >bait >audience >performance >coverage;"
            + "use=>of;used=>to;row=<blazing <furious");

    private static final int NEAR = 4;

    private Homographs() {}

    /** Returns the index of the reading that fits a word of a sentence. */
    static int choose(List<Term> terms, int at, PhoneSet phones) {
        Term term = terms.get(at);
        List<Reading> readings = term.readings;
        if (readings.size() == 1) {
            return 0;
        }
        if (term.boundary != Boundary.NONE || term.markup.emphasised()) {
            int strong = indexOf(readings, Usage.STRONG, -1);
            if (strong >= 0) {
                return strong;
            }
        } else if (opensWithVowel(terms.get(at + 1), phones) && indexOf(readings, Usage.BEFORE_VOWEL, -1) >= 0) {
            return indexOf(readings, Usage.BEFORE_VOWEL, 0);
        }
        if (hasOtherSense(terms, at)) {
            return indexOf(readings, Usage.OTHER_SENSE, nominal(readings));
        }
        int past = indexOf(readings, Usage.PAST, -1);
        int verb = indexOf(readings, Usage.VERB, 0);
        return switch (role(terms, at)) {
            case 'V' -> verb;
            case 'P' -> past >= 0 ? past : followsPronoun(terms, at) ? verb : nominal(readings);
            case 'A' -> past >= 0 ? past : indexOf(readings, Usage.ADJECTIVE, nominal(readings));
            case 'N' -> nominal(readings);
            case 'v' -> past >= 0 && speaksOfThePast(terms) ? past : verb;
            default ->
                past >= 0 && at > 0 && readings.get(0).usage() == Usage.VERB && speaksOfThePast(terms) ? past : 0;
        };
    }

    static int indexOf(List<Reading> readings, Usage usage, int otherwise) {
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).usage() == usage) {
                return i;
            }
        }
        return otherwise;
    }

    private static int nominal(List<Reading> readings) {
        return indexOf(readings, Usage.NOUN, indexOf(readings, Usage.ADJECTIVE, 0));
    }

    /** Returns a letter as in {@link #LEADS}, where v is a verb that may be in the past tense, or a space. */
    private static char role(List<Term> terms, int at) {
        int before = leader(terms, at);
        char role = before < 0 ? ' ' : leads(terms.get(before));
        if (before >= 0 && followsPronoun(terms, at)) {
            // In a question the auxiliary stands before the subject: "did he read", "have you read".
            int outer = leader(terms, before);
            char asked = outer < 0 || followsPronoun(terms, before) ? ' ' : leads(terms.get(outer));
            if (asked == 'V' || asked == 'P') {
                return asked;
            }
            role = role == 'V' && terms.get(before).text.indexOf('\'') < 0 ? 'v' : role;
        }
        if ((role == ' ' || role == 'A') && terms.get(at).boundary == Boundary.NONE && opensObject(terms.get(at + 1))) {
            return at == 0 ? 'V' : 'v';
        }
        return role;
    }

    private static boolean opensObject(Term term) {
        return term.wordClass == WordClass.DETERMINER
                || term.wordClass == WordClass.POSSESSIVE
                || OBJECTS.has(term.text);
    }

    private static char leads(Term leader) {
        String listed = LEADS.get(leader.text);
        if (listed != null) {
            return listed.charAt(0);
        }
        return switch (leader.wordClass) {
            case TO, MODAL -> 'V';
            case DETERMINER, POSSESSIVE, PREPOSITION -> 'N';
            default -> leader.text.endsWith("'s") ? 'N' : ' ';
        };
    }

    /** Returns the index of the word before, adverbs apart, or -1 if the phrase starts first. */
    private static int leader(List<Term> terms, int at) {
        for (int i = at - 1; i >= 0 && terms.get(i).boundary == Boundary.NONE; i--) {
            if (!ADVERBS.has(terms.get(i).text)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean followsPronoun(List<Term> terms, int at) {
        return terms.get(leader(terms, at)).wordClass == WordClass.PRONOUN;
    }

    private static boolean speaksOfThePast(List<Term> terms) {
        for (Term term : terms) {
            String text = term.text;
            if (PAST_TIMES.has(text) || (text.length() > 4 && text.endsWith("ed") && !text.endsWith("eed"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasOtherSense(List<Term> terms, int at) {
        String listed = SENSES.get(terms.get(at).text);
        if (listed == null) {
            return false;
        }
        List<String> signs = List.of(listed.split(" "));
        int before = leader(terms, at);
        char role = before < 0 ? ' ' : leads(terms.get(before));
        if (role == 'V' && indexOf(terms.get(at).readings, Usage.VERB, -1) >= 0) {
            // After "to" or "will" the word is a verb, whatever stands near: "will lead metal workers".
            return false;
        }
        String next = terms.get(at).boundary == Boundary.NONE ? terms.get(at + 1).text : "";
        boolean found = signs.contains(">" + next)
                || (role != 'N' && signs.contains("+" + next))
                || (before >= 0 && signs.contains("<" + terms.get(before).text));
        for (int i = Math.max(0, at - NEAR); i < Math.min(terms.size(), at + NEAR + 1); i++) {
            found |= signs.contains(terms.get(i).text);
        }
        return found;
    }

    private static boolean opensWithVowel(Term term, PhoneSet phones) {
        return phones.isVowel(Sound.phone(Sound.checked(term.readings.get(0).sounds()[0], phones)));
    }
}
