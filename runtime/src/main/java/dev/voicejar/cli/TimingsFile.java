package dev.voicejar.cli;

import dev.voicejar.speech.Timings;

/** The files of timings that can stand beside a WAV file. */
public enum TimingsFile {
    TEXTGRID(".TextGrid"),
    MARKS(".json"),
    VTT(".vtt");

    private final String extension;

    TimingsFile(String extension) {
        this.extension = extension;
    }

    /** Returns the kind that a user names, or raises {@link IllegalArgumentException}. */
    public static TimingsFile named(String name) {
        for (TimingsFile kind : values()) {
            if (kind.name().equalsIgnoreCase(name.strip())) {
                return kind;
            }
        }
        throw new IllegalArgumentException("There is no output \"" + name + "\". Choose from textgrid, marks and vtt.");
    }

    public String extension() {
        return extension;
    }

    String format(Timings timings) {
        return switch (this) {
            case TEXTGRID -> timings.toTextGrid();
            case MARKS -> timings.toJson();
            case VTT -> timings.toWebVtt();
        };
    }
}
