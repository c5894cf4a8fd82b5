package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.corpus.Utterance;
import dev.voicejar.format.Sha256;
import dev.voicejar.model.Pronunciation;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.SpokenWord;
import dev.voicejar.text.Word;
import java.nio.charset.StandardCharsets;

/**
 * An utterance that has passed the checks.
 *
 * @param soundDigest of the samples, whatever file held them
 * @param clip the whole of it, with its words
 */
record Recording(Utterance utterance, String soundDigest, Clip clip) {
    String id() {
        return utterance.id();
    }

    /** Returns this recording with a text as a front end reads it. */
    Recording reading(String text, FrontEnd frontEnd) {
        Utterance u = utterance;
        return new Recording(
                new Utterance(
                        u.id(), u.speaker(), text, u.source(), u.audio(), u.audioDigest(), u.sampleRate(), u.seconds()),
                soundDigest,
                Clip.of(id(), u.speaker(), clip.frames(), frontEnd.read(text)));
    }

    /** Returns all that a voice learns from it. How the text was punctuated or encoded makes no difference. */
    String fingerprint() {
        StringBuilder text = new StringBuilder(id() + "\n" + utterance.speaker() + "\n" + soundDigest);
        for (SpokenWord spoken : clip.words()) {
            Word word = spoken.word();
            text.append('\n').append(word.text()).append(' ').append(word.wordClass());
            text.append(' ').append(word.boundary()).append(' ').append(spoken.sentenceType());
            for (Pronunciation reading : word.readings()) {
                text.append(' ');
                reading.syllables()
                        .forEach(s -> text.append(s.stressed() ? "'" : ".").append(s.phones()));
            }
        }
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
