package dev.voicejar.compiler;

import dev.voicejar.compiler.alignment.Alignment;
import dev.voicejar.compiler.alignment.Clip;
import dev.voicejar.compiler.lexicon.UsEnglish;
import dev.voicejar.model.Acoustics;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.Track;
import dev.voicejar.speech.Speech;
import dev.voicejar.speech.SpeechOptions;
import dev.voicejar.text.Boundary;
import dev.voicejar.text.FrontEnd;
import dev.voicejar.text.Language;
import dev.voicejar.text.Script;
import dev.voicejar.text.SpokenWord;
import dev.voicejar.vocoder.Renderer;
import dev.voicejar.vocoder.Vocoders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Speaks English text with an invented sound for each phone, so that the truth about its speech is known. */
public final class SyntheticSpeaker {
    public static final Language ENGLISH = UsEnglish.language();
    public static final SignalFormat FORMAT = SignalFormat.at(8000);
    public static final double HERTZ = 130;

    private static final List<String> WORDS =
            List.of("sun moon fish ship seven salmon ocean machine listen melon famous season muffin lemon shell nimble"
                    .split(" "));

    /** Speech, whose marks are true, and the frames that it was rendered from. */
    public record Take(String text, Speech speech, Acoustics acoustics, Script script, int[] phoneStarts) {
        /** Returns the true alignment, with each phone shared evenly among its states. */
        public Alignment alignment(String id) {
            int[] stateFrames = IntStream.range(0, 5 * script.size())
                    .map(i -> (phoneStarts[i / 5 + 1] - phoneStarts[i / 5] + i % 5) / 5)
                    .toArray();
            return new Alignment(
                    new Clip(id, "speaker", 0, acoustics.frames(), 0, script.words()), script, stateFrames, 0);
        }
    }

    private final Random random;
    private final Renderer renderer = new Vocoders(FORMAT).newRenderer(SpeechOptions.defaults());

    public SyntheticSpeaker(long seed) {
        this.random = new Random(seed);
    }

    public String sentence() {
        return random.ints(3 + random.nextInt(6), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining(" ", "", "."));
    }

    /** Writes {@code take-N.wav} and {@code take-N.txt}, and returns the takes. */
    public List<Take> record(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        List<Take> takes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            takes.add(say(sentence()));
            takes.get(i).speech().writeWav(folder.resolve("take-" + i + ".wav"));
            Files.writeString(folder.resolve("take-" + i + ".txt"), takes.get(i).text());
        }
        return takes;
    }

    public Take say(String text) {
        List<SpokenWord> words = Clip.of("", "", 0, new FrontEnd(ENGLISH).read(text)).words().stream()
                .map(w -> new SpokenWord(
                        w.word(), w.sentenceType(), w.reading(), w.word().boundary() != Boundary.NONE))
                .toList();
        Script script = Script.of(ENGLISH.phones(), true, words);
        int[] starts = new int[script.size() + 1];
        for (int i = 0; i < script.size(); i++) {
            int usual = script.isPause(i) ? 60 : ENGLISH.phones().isVowel(script.phone(i)) ? 22 : 13;
            starts[i + 1] = starts[i] + usual + random.nextInt(-4, 5);
        }
        Acoustics acoustics = frames(script, starts);
        float[] sound = renderer.start(acoustics);
        int done = 0;
        while (done < sound.length) {
            done = renderer.advance();
        }
        short[] samples = new short[sound.length];
        IntStream.range(0, samples.length)
                .forEach(n -> samples[n] = (short) (sound[n] * 32767 + random.nextGaussian(0, 3)));
        double[] seconds = Arrays.stream(starts)
                .mapToDouble(frame -> frame * FORMAT.frameSeconds())
                .toArray();
        return new Take(
                text,
                new Speech(FORMAT.sampleRate(), samples, script.marks(ENGLISH.phones(), seconds)),
                acoustics,
                script,
                starts);
    }

    private static Acoustics frames(Script script, int[] starts) {
        int frames = starts[script.size()];
        float[][] spectrum = new float[FORMAT.cepstra()][frames];
        float[][] aperiodicity = new float[FORMAT.bands()][frames];
        Track pitch = new Track(new float[1][frames], new boolean[frames]);
        for (int i = 0; i < script.size(); i++) {
            Random timbre = new Random(script.phone(i) * 0x9e3779b97f4a7c15L);
            boolean voiced = ENGLISH.phones().get(script.phone(i)).is("voiced");
            Arrays.fill(spectrum[0], starts[i], starts[i + 1], script.isPause(i) ? -9 : voiced ? -4 : -5);
            for (int m = 1; m < 9 && !script.isPause(i); m++) {
                Arrays.fill(spectrum[m], starts[i], starts[i + 1], (float)
                        timbre.nextGaussian(m > 1 ? 0 : voiced ? 0.8 : -0.8, 0.25));
            }
            for (int t = starts[i]; t < starts[i + 1] && voiced; t++) {
                pitch.present()[t] = true;
                pitch.values()[0][t] = (float) (Math.log(HERTZ) + 0.1 * Math.sin(t / 40.0));
                aperiodicity[FORMAT.bands() - 1][t] = 0.5f;
            }
        }
        return new Acoustics(List.of(Track.dense(spectrum), pitch, Track.dense(aperiodicity)));
    }
}
