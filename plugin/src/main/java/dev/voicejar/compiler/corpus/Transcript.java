package dev.voicejar.compiler.corpus;

import java.util.regex.Pattern;

/**
 * A piece of text and the recording that it claims.
 *
 * @param recording the recording's name as the user wrote it, perhaps with folders and an extension
 * @param speaker the speaker that the listing names, or empty
 * @param source where the text stands: {@code metadata.csv:212}
 */
record Transcript(String recording, String speaker, String text, String source) {
    /** Soft hyphens, zero-width marks and a terminal's colour codes. */
    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[\\d;]*m|[\u00AD\u200B\u200E\u200F\u2060]");

    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    Transcript {
        recording = tidy(recording);
        speaker = tidy(speaker);
        text = tidy(text)
                .replace('‘', '\'')
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"');
    }

    /** Drops invisible characters, and makes each run of white space one space. */
    static String tidy(String text) {
        return SPACE.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Quotes the start of a user's text in a message. */
    static String quote(String text) {
        String tidied = tidy(text);
        return "\"" + (tidied.length() > 60 ? tidied.substring(0, 57) + "..." : tidied) + "\"";
    }
}
