package dev.voicejar.speech;

/** Says that SSML input is malformed or asks for something that cannot be spoken, and where. */
public final class SsmlException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    /** Describes a problem at a line and column, both counted from 1. */
    public SsmlException(int line, int column, String problem) {
        super("SSML line " + line + ", column " + column + ": " + problem);
        this.line = line;
        this.column = column;
    }

    /** Returns the line of the problem, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the column of the problem, counted from 1. */
    public int column() {
        return column;
    }
}
