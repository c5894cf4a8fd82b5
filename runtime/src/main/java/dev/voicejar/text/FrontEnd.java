package dev.voicejar.text;

import dev.voicejar.speech.ControlEdit;
import dev.voicejar.speech.SsmlException;
import dev.voicejar.speech.VoiceException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns text into sentences of pronounced words. It is immutable and safe to share between threads; each iterator
 * belongs to one. Sentences are made as they are asked for, in time linear in the input, and offsets count its chars.
 */
public final class FrontEnd {
    private final Language language;
    private final Pronouncer pronouncer;

    public FrontEnd(Language language) {
        this.language = language;
        this.pronouncer = new Pronouncer(language);
    }

    /** Reads any string as plain text, passing over what it cannot speak. */
    public Iterator<Sentence> read(String text) {
        return new SentenceReader(language, new TermReader(new Tokenizer(text), pronouncer, null));
    }

    /**
     * Reads an SSML document.
     *
     * @throws SsmlException from this call and never from the iterator, so that no speech precedes an error
     */
    public Iterator<Sentence> readSsml(String ssml) {
        return readSsml(ssml, edit -> {});
    }

    /** Reads SSML whose edits of controls must pass a check, which raises {@link VoiceException} if they do not. */
    public Iterator<Sentence> readSsml(String ssml, Consumer<ControlEdit> editCheck) {
        SsmlReader check = new SsmlReader(ssml, language.phones(), editCheck);
        while (check.next() != null) {
            // Reading is the check.
        }
        Tokenizer tokenizer = new Tokenizer(ssml, new SsmlReader(ssml, language.phones(), editCheck));
        return new SentenceReader(language, new TermReader(tokenizer, pronouncer, null));
    }

    /** Returns the tokens of plain text with letters or digits that {@link #read} passes over, in order. */
    public List<String> unspoken(String text) {
        List<String> tokens = new ArrayList<>();
        Iterator<Sentence> sentences =
                new SentenceReader(language, new TermReader(new Tokenizer(text), pronouncer, tokens));
        while (sentences.hasNext()) {
            sentences.next();
        }
        return tokens;
    }
}
