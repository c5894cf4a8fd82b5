package dev.voicejar.speech;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Spoken audio, 16-bit mono, with the marks that start in it. Immutable. */
public final class Speech {
    private final int sampleRate;
    private final short[] samples;
    private final List<Mark> marks;

    /** Copies samples and marks into a new speech. */
    public Speech(int sampleRate, short[] samples, List<Mark> marks) {
        this.sampleRate = sampleRate;
        this.samples = samples.clone();
        this.marks = List.copyOf(marks);
    }

    /** Returns the samples per second. */
    public int sampleRate() {
        return sampleRate;
    }

    /** Returns a copy of the samples. */
    public short[] samples() {
        return samples.clone();
    }

    /** Returns the samples as signed little-endian bytes, which is what audio devices take. */
    public byte[] pcm() {
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        return bytes.array();
    }

    /** Returns the bytes of a WAV file. */
    public byte[] wav() {
        ByteBuffer header = WavWriter.header(sampleRate, 2L * samples.length);
        return ByteBuffer.allocate(header.remaining() + 2 * samples.length)
                .put(header)
                .put(pcm())
                .array();
    }

    public double seconds() {
        return (double) samples.length / sampleRate;
    }

    /** Returns the marks, in order of their start. */
    public List<Mark> marks() {
        return marks;
    }

    /** Returns the marks, ready to export. */
    public Timings timings() {
        return new Timings(marks, seconds());
    }

    /** Writes a WAV file, replacing any that is there. */
    public void writeWav(Path path) throws IOException {
        Files.write(path, wav());
    }
}
