package dev.voicejar.benchmarks;

import dev.voicejar.Voice;
import dev.voicejar.speech.SpeechStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Streams a text file through a voice, and prints the seconds of speech. */
final class BookProbe {
    private BookProbe() {}

    public static void main(String[] arguments) throws IOException {
        double seconds = 0;
        try (SpeechStream stream = Voice.open(Path.of(arguments[0])).stream(Files.readString(Path.of(arguments[1])))) {
            while (stream.hasNext()) {
                seconds += stream.next().seconds();
            }
        }
        System.out.println(seconds);
    }
}
