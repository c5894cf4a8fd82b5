package dialogue;

import dev.voicejar.Voice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

public final class Dialogue {
    public static void main(String[] args) throws IOException {
        for (String name : List.of("alice", "bob")) {
            Voice voice = Voice.load("dev.voicejar.it:" + name);
            voice.speak("Good morning.").writeWav(Path.of(args[0] + "-" + name + ".wav"));
        }
    }
}
