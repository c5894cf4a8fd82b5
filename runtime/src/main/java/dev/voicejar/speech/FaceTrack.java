package dev.voicejar.speech;

import java.util.List;
import java.util.Locale;

/** Named channels at a steady frame rate. Immutable. */
public final class FaceTrack {
    /** Timecodes count sixtieths of a second, whatever the rate of the frames. */
    private static final int TICKS_PER_SECOND = 60;

    private static final String MILLISECONDS = "(?i).*(ms|msec|milliseconds)[)\\]]?";

    private final String timeColumn;
    private final List<String> channels;
    private final double framesPerSecond;
    private final long firstFrame;
    private final float[][] frames;

    /**
     * Copies frames into a new track.
     *
     * @param timeColumn the heading of the times in {@link #toCsv}
     * @param firstFrame how many frames of the whole speech come before these
     * @param frames {@code [frame][channel]}
     */
    public FaceTrack(
            String timeColumn, List<String> channels, double framesPerSecond, long firstFrame, float[][] frames) {
        this.timeColumn = timeColumn;
        this.channels = List.copyOf(channels);
        this.framesPerSecond = framesPerSecond;
        this.firstFrame = firstFrame;
        this.frames = new float[frames.length][];
        for (int t = 0; t < frames.length; t++) {
            if (frames[t].length != channels.size()) {
                throw new IllegalArgumentException("frame " + t + " must have " + channels.size() + " values");
            }
            this.frames[t] = frames[t].clone();
        }
    }

    public List<String> channels() {
        return channels;
    }

    public double framesPerSecond() {
        return framesPerSecond;
    }

    /** Returns the number of frames. */
    public int frames() {
        return frames.length;
    }

    /** Returns the time of a frame, from the start of the whole speech. */
    public double seconds(int frame) {
        return (firstFrame + frame) / framesPerSecond;
    }

    /** Returns a copy of a frame: a value for each channel. */
    public float[] frame(int frame) {
        return frames[frame].clone();
    }

    /** Returns a channel's value in each frame. */
    public float[] channel(String name) {
        int channel = channels.indexOf(name);
        if (channel < 0) {
            throw new IllegalArgumentException("There is no channel \"" + name + "\". Choose from " + channels + ".");
        }
        float[] values = new float[frames.length];
        for (int t = 0; t < values.length; t++) {
            values[t] = frames[t][channel];
        }
        return values;
    }

    /**
     * Returns a heading and a row for each frame. Times are seconds, unless their heading is {@code Timecode} or speaks
     * of milliseconds, as {@code time_ms} does.
     */
    public String toCsv() {
        boolean timecodes = timeColumn.equalsIgnoreCase("timecode");
        int perSecond = timeColumn.matches(MILLISECONDS) ? 1000 : 1;
        StringBuilder csv = new StringBuilder(cell(timeColumn));
        for (String channel : channels) {
            csv.append(',').append(cell(channel));
        }
        for (int t = 0; t < frames.length; t++) {
            csv.append('\n').append(timecodes ? timecode(t) : Decimals.of(perSecond * seconds(t)));
            for (float value : frames[t]) {
                csv.append(',').append(Decimals.of(value));
            }
        }
        return csv.append('\n').toString();
    }

    private String timecode(int frame) {
        long thousandths = Math.round(seconds(frame) * TICKS_PER_SECOND * 1000);
        long ticks = thousandths / 1000;
        long seconds = ticks / TICKS_PER_SECOND;
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d:%02d.%03d",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60,
                ticks % TICKS_PER_SECOND,
                thousandths % 1000);
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String cell(String name) {
        String text = name.matches("(?s)[-=+@\t\r].*") ? "'" + name : name;
        return text.matches("[^\",\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
