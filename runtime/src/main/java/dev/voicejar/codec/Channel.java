package dev.voicejar.codec;

/** Carries numbers. Writing, reading and counting are all channels, so one grammar serves the three. */
public interface Channel {
    /**
     * Carries a number from 0 to {@code most}, and returns it. A channel that reads ignores {@code value}.
     *
     * @param kind which table of odds applies, and {@code row} which row of it; see {@link Block}
     */
    int code(int kind, int row, int value, int most);
}
