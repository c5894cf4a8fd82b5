package app;

import dev.voicejar.Voice;
import java.io.IOException;
import java.nio.file.Path;

public final class App {
    public static void main(String[] args) throws IOException {
        Voice.load("dev.voicejar.it:spliced").speak(args[0]).writeWav(Path.of(args[1]));
    }
}
