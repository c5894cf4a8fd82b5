package dev.voicejar.benchmarks;

import dev.voicejar.Voice;
import java.nio.file.Path;

/** Prints the seconds that a new JVM takes to open a voice, with the loading of the runtime's classes. */
final class OpenProbe {
    private OpenProbe() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Voice.open(Path.of(arguments[0]));
        System.out.println((System.nanoTime() - start) / 1e9);
    }
}
