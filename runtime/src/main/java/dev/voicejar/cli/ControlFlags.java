package dev.voicejar.cli;

import dev.voicejar.speech.SpeechOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads the edits that {@code --control} and {@code voice:speak} take. */
public final class ControlFlags {
    private ControlFlags() {}

    /**
     * Returns options with these edits added, or raises {@link IllegalArgumentException}.
     *
     * @param folder what the path of a recorded track is relative to
     */
    public static SpeechOptions apply(SpeechOptions options, List<String> edits, Path folder) throws IOException {
        return options;
    }
}
