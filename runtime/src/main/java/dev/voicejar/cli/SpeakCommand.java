package dev.voicejar.cli;

import dev.voicejar.speech.SpeechOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code speak}: streams text into WAV files, with timings beside them on request. */
final class SpeakCommand {
    private static final List<String> VALUED = List.of(
            "--voice",
            "--name",
            "--text",
            "--prompts",
            "--out",
            "--with",
            "--rate",
            "--pitch",
            "--volume",
            "--vocoder",
            "--tension",
            Flags.CONTROL);

    private final Flags flags;
    private final SpeechOptions options;
    private final List<TimingsFile> extras = new ArrayList<>();

    SpeakCommand(String[] arguments) throws IOException {
        flags = new Flags(arguments, VALUED, List.of("--ssml"));
        if (flags.has("--text") && flags.has("--prompts")) {
            throw new UsageException("Give --text or --prompts, not both.");
        }
        try {
            for (String extra : flags.has("--with") ? flags.get("--with").split(",") : new String[0]) {
                extras.add(TimingsFile.named(extra));
            }
            SpeechOptions delivery = SpeechOptions.defaults()
                    .withRate(flags.number("--rate", 1))
                    .withPitchSemitones(flags.number("--pitch", 0))
                    .withVolume(flags.number("--volume", 1))
                    .withSsml(flags.has("--ssml"));
            options = SpeechFiles.withVocoder(
                    ControlFlags.apply(delivery, flags.controls(), Path.of("")),
                    flags.has("--vocoder") ? flags.get("--vocoder") : null,
                    flags.number("--tension", 0));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    void run(InputStream in, PrintStream err) throws IOException {
        Path out = Path.of(flags.get("--out"));
        SpeechFiles files = new SpeechFiles(Main.open(flags), options, extras);
        if (!flags.has("--prompts")) {
            String text =
                    flags.has("--text") ? flags.get("--text") : UnicodeText.decode("standard input", in.readAllBytes());
            if (!files.write(text, out)) {
                err.println("The text has nothing to speak, so " + out + " is empty.");
            }
            return;
        }
        String name = flags.get("--prompts");
        for (Prompt prompt : Prompt.parse(name, UnicodeText.decode(name, Files.readAllBytes(Path.of(name))))) {
            if (!files.write(prompt, out)) {
                err.println(prompt.source() + ": the text has nothing to speak, so " + prompt.id() + ".wav is empty.");
            }
        }
    }
}
