package dev.voicejar.generation;

import dev.voicejar.model.AcousticModel;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.Gaussian;
import dev.voicejar.model.PhoneSet;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.StreamKind;
import dev.voicejar.speech.Mark;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.speech.Vocoder;
import dev.voicejar.text.Boundary;
import dev.voicejar.text.Cue;
import dev.voicejar.text.Prosody;
import dev.voicejar.text.Script;
import dev.voicejar.text.Sentence;
import dev.voicejar.text.SpokenWord;
import dev.voicejar.text.Word;
import dev.voicejar.vocoder.Vocoders;
import java.util.ArrayList;
import java.util.List;

/**
 * The timing of one sentence, settled before any of it is rendered. Pauses are generated like other phones, but what a
 * break asks for beyond a short pause is a gap of digital silence, which costs no memory however long it is.
 */
final class SentencePlan {
    private static final double OPENING_SECONDS = 0.1;
    private static final double CLOSING_SECONDS = 0.25;
    private static final double LONGEST_GENERATED_BREAK_SECONDS = 0.2;
    private static final double SLOWEST = 0.25;
    private static final double FASTEST = 4;

    /** Silence to insert before a sample of the rendered sentence. */
    record Gap(int beforeSample, long samples) {}

    private final AcousticModel model;
    private final Sentence sentence;
    private final SpeechOptions options;
    private final Script script;
    private final Durations durations;
    private final int[] startFrame;
    private final double[] startSeconds;
    private final List<Gap> gaps = new ArrayList<>();

    SentencePlan(AcousticModel model, PhoneSet phones, Sentence sentence, SpeechOptions options, long firstSample) {
        this.model = model;
        this.sentence = sentence;
        this.options = options;
        List<SpokenWord> words = new ArrayList<>();
        for (Word word : sentence.words()) {
            int next = words.size() + 1;
            double asked = breakBefore(next);
            boolean pause =
                    next == sentence.words().size() || (asked < 0 ? word.boundary() != Boundary.NONE : asked > 0);
            words.add(new SpokenWord(word, sentence.type(), word.readings().get(0), pause));
        }
        script = Script.of(phones, true, words);
        durations = new Durations(script.size());
        startFrame = new int[script.size() + 1];
        startSeconds = new double[script.size() + 1];
        time(firstSample);
    }

    List<Gap> gaps() {
        return gaps;
    }

    /** Returns the sentence's marks in order of their start. */
    List<Mark> marks(PhoneSet phones) {
        List<Mark> marks = new ArrayList<>();
        List<Word> words = sentence.words();
        double spokenUntil = startSeconds[0];
        int next = 0;
        for (Mark mark : script.marks(phones, startSeconds)) {
            if (mark.kind() == Mark.Kind.WORD) {
                bookmarks(next, spokenUntil, mark.startSeconds(), marks);
                if (next++ == 0) {
                    marks.add(sentenceMark(mark.startSeconds()));
                }
                spokenUntil = mark.endSeconds();
            }
            marks.add(mark);
        }
        bookmarks(words.size(), spokenUntil, spokenUntil + Math.max(0, breakBefore(words.size())), marks);
        return marks;
    }

    /** Generates the sentence's frames, with pitch and volume as asked. */
    Acoustics acoustics() {
        Acoustics acoustics = Trajectories.generate(
                model, script.contexts(), durations.stateFrames(), Vocoders.streams(options.vocoder()));
        List<float[]> logGains = options.vocoder() == Vocoder.GLOTTAL
                ? List.of(
                        acoustics.get(StreamKind.GLOTTIS).values()[3],
                        acoustics.get(StreamKind.REMAINDER).values()[0])
                : List.of(acoustics.get(StreamKind.SPECTRUM).values()[0]);
        float[] logF0 = acoustics.get(StreamKind.PITCH).values()[0];
        for (int i = 0; i < script.size(); i++) {
            Prosody prosody = prosody(i);
            // A gain of e^-20 rounds every sample to zero.
            float louder = (float) Math.max(-20, StrictMath.log(prosody.volume() * options.volume()));
            float higher = (float) ((prosody.pitchSemitones() + options.pitchSemitones()) * StrictMath.log(2) / 12);
            for (int t = startFrame[i]; t < startFrame[i + 1]; t++) {
                for (float[] logGain : logGains) {
                    logGain[t] += louder;
                }
                logF0[t] += higher;
            }
        }
        return acoustics;
    }

    private void time(long firstSample) {
        SignalFormat format = model.format();
        int shift = format.frameShiftSamples();
        Gaussian[] predicted = Durations.predict(model, script.contexts());
        long sample = firstSample;
        startSeconds[0] = (double) sample / format.sampleRate();
        for (int i = 0; i < script.size(); i++) {
            Gaussian states = predicted[i];
            double asked = script.isPause(i) ? breakBefore(i == 0 ? 0 : script.wordOf()[i - 1] + 1) : -1;
            double wanted = asked < 0
                    ? naturalFrames(i, states)
                    : Math.min(asked, LONGEST_GENERATED_BREAK_SECONDS) / format.frameSeconds();
            int frames = durations.add(states, wanted);
            long gap = Math.round(asked * format.sampleRate()) - (long) frames * shift;
            if (gap > 0) {
                gaps.add(new Gap((startFrame[i] + frames / 2) * shift, gap));
                sample += gap;
            }
            sample += (long) frames * shift;
            startFrame[i + 1] = startFrame[i] + frames;
            startSeconds[i + 1] = (double) sample / format.sampleRate();
        }
    }

    /** The silence around a sentence is fixed, since that around a recording says nothing of its speaker. */
    private double naturalFrames(int phone, Gaussian states) {
        double rate = Math.max(SLOWEST, Math.min(prosody(phone).rate() * options.rate(), FASTEST));
        if (phone == 0 || phone == script.size() - 1) {
            return model.format().frames(phone == 0 ? OPENING_SECONDS : CLOSING_SECONDS) / rate;
        }
        return Durations.expectedFrames(states) / rate;
    }

    /** A pause takes after the word before it, or else the one after. */
    private Prosody prosody(int phone) {
        if (sentence.words().isEmpty()) {
            return Prosody.NEUTRAL;
        }
        int owner = !script.isPause(phone) ? phone : phone == 0 ? 1 : phone - 1;
        return sentence.words().get(script.wordOf()[owner]).prosody();
    }

    private List<Cue> cuesBefore(int word) {
        return word < sentence.words().size() ? sentence.words().get(word).cues() : sentence.closingCues();
    }

    /** Returns the seconds of silence asked for before a word or the end, or -1 if the text does not say. */
    private double breakBefore(int word) {
        double seconds = -1;
        for (Cue cue : cuesBefore(word)) {
            if (cue instanceof Cue.Break pause) {
                seconds = Math.max(seconds, 0) + pause.seconds();
            }
        }
        return seconds;
    }

    /** Places the bookmarks in the silence before a word: each is as far from its end as the breaks after it last. */
    private void bookmarks(int word, double silenceStart, double silenceEnd, List<Mark> marks) {
        double remaining = Math.max(0, breakBefore(word));
        for (Cue cue : cuesBefore(word)) {
            if (cue instanceof Cue.Break pause) {
                remaining -= pause.seconds();
            } else if (cue instanceof Cue.Bookmark bookmark) {
                double at = Math.max(silenceStart, Math.min(silenceEnd - remaining, silenceEnd));
                marks.add(new Mark(Mark.Kind.BOOKMARK, bookmark.name(), at, at, bookmark.start(), bookmark.end()));
            }
        }
    }

    private Mark sentenceMark(double start) {
        List<Word> words = sentence.words();
        StringBuilder text = new StringBuilder();
        for (Word word : words) {
            text.append(text.length() == 0 ? "" : " ").append(word.text());
        }
        double end = startSeconds[script.size() - 1];
        int textEnd = words.get(words.size() - 1).end();
        return new Mark(
                Mark.Kind.SENTENCE, text.toString(), start, end, words.get(0).start(), textEnd);
    }
}
