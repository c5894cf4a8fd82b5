package dev.voicejar.compiler.lexicon;

import dev.voicejar.model.Phone;
import dev.voicejar.model.PhoneSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The phones of General American: ARPAbet in lower case, with {@code ax} for schwa. */
final class UsEnglishPhones {
    private static final String VOWELS = """
            aa ɑ low back long
            ae æ low front short
            ah ʌ mid central short
            ao ɔ mid back long rounded
            aw aʊ low central long diphthong back-offglide
            ax ə mid central short reduced
            ay aɪ low central long diphthong front-offglide
            eh ɛ mid front short
            er ɝ mid central long rhotic
            ey eɪ mid front long diphthong front-offglide
            ih ɪ high front short
            iy i high front long
            ow oʊ mid back long rounded diphthong back-offglide
            oy ɔɪ mid back long rounded diphthong front-offglide
            uh ʊ high back short rounded
            uw u high back long rounded
            """;

    private static final String CONSONANTS = """
            b b stop bilabial voiced
            ch tʃ affricate postalveolar sibilant
            d d stop alveolar voiced
            dh ð fricative dental voiced
            f f fricative labiodental
            g ɡ stop velar voiced
            hh h fricative glottal
            jh dʒ affricate postalveolar sibilant voiced
            k k stop velar
            l l liquid lateral alveolar voiced
            m m nasal bilabial voiced
            n n nasal alveolar voiced
            ng ŋ nasal velar voiced
            p p stop bilabial
            r ɹ liquid rhotic postalveolar voiced
            s s fricative alveolar sibilant
            sh ʃ fricative postalveolar sibilant
            t t stop alveolar
            th θ fricative dental
            v v fricative labiodental voiced
            w w glide labiovelar rounded voiced
            y j glide palatal voiced
            z z fricative alveolar sibilant voiced
            zh ʒ fricative postalveolar sibilant voiced
            """;

    /** Each line names a class, then what puts a phone in it: any one term, where a+b needs both and a+!b excludes. */
    private static final String CLASSES = """
            obstruent stop fricative affricate
            approximant liquid glide
            sonorant vowel nasal approximant
            sonorant-consonant nasal approximant
            vocalic vowel approximant
            continuant vocalic fricative
            closure stop affricate nasal
            plosive stop affricate
            frication fricative affricate
            labial bilabial labiodental labiovelar
            coronal dental alveolar postalveolar
            dorsal velar palatal labiovelar
            anterior bilabial labiodental dental alveolar
            voiceless consonant+!voiced
            voiced-consonant consonant+voiced
            voiced-obstruent obstruent+voiced
            voiced-stop stop+voiced
            voiceless-stop stop+voiceless
            voiced-fricative fricative+voiced
            voiceless-fricative fricative+voiceless
            weak-fricative fricative+!sibilant
            alveolar-stop stop+alveolar
            alveolar-sibilant sibilant+alveolar
            postalveolar-sibilant sibilant+postalveolar
            monophthong vowel+!diphthong
            rounded-vowel vowel+rounded
            unrounded-vowel vowel+!rounded
            high-front high+front
            high-back high+back
            mid-front mid+front
            mid-back mid+back
            mid-central mid+central
            short-front short+front
            starts-palatal high-front palatal
            ends-palatal high-front front-offglide palatal
            ends-rounded rounded+!front-offglide back-offglide
            """;

    private UsEnglishPhones() {}

    static PhoneSet create() {
        List<Phone> phones = new ArrayList<>(List.of(new Phone("pau", "", List.of("silence"))));
        VOWELS.lines().forEach(line -> phones.add(phone(line + " vowel voiced")));
        CONSONANTS.lines().forEach(line -> phones.add(phone(line + " consonant")));
        return new PhoneSet(phones);
    }

    private static Phone phone(String line) {
        List<String> fields = List.of(line.split(" "));
        List<String> features = new ArrayList<>(fields.subList(2, fields.size()));
        for (String definition : CLASSES.split("\n")) {
            String[] terms = definition.split(" ");
            if (Arrays.stream(terms).skip(1).anyMatch(term -> holds(term, features))) {
                features.add(terms[0]);
            }
        }
        return new Phone(fields.get(0), fields.get(1), features);
    }

    private static boolean holds(String term, List<String> features) {
        return Arrays.stream(term.split("\\+"))
                .allMatch(
                        part -> part.startsWith("!") ? !features.contains(part.substring(1)) : features.contains(part));
    }
}
