package greeter;

import dev.voicejar.Voice;
import java.io.IOException;
import java.nio.file.Path;

/** A program whose only dependency is a voice. */
public final class Greeter {
    public static void main(String[] args) throws IOException {
        Path wav = Path.of(args[0]).normalize();
        Voice voice = Voice.load("dev.voicejar.demo:demo-voice");
        voice.speak("Hello, world. This voice was compiled from recordings a moment ago.")
                .writeWav(wav);
        System.out.println("Listen to " + wav);
    }
}
