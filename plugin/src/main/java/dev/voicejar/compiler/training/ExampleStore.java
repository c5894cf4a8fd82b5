package dev.voicejar.compiler.training;

import dev.voicejar.text.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Every phone's moments for every {@link Slot}, on disk, since only the slot whose trees are being grown need be in
 * memory. The files vanish when the store is closed or the process ends.
 */
final class ExampleStore implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;

    private final List<FileChannel> files = new ArrayList<>();
    private final int[] rowLengths = new int[Slot.ALL.size()];
    private final List<byte[]> contexts = new ArrayList<>();
    private final ByteBuffer buffer = newBuffer();

    ExampleStore(Path scratch) {
        try {
            Files.createDirectories(scratch);
            for (Slot slot : Slot.ALL) {
                files.add(FileChannel.open(
                        Files.createTempFile(scratch, "examples-" + slot.index(), ".partial"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void add(Script script, ClipMoments moments) {
        contexts.addAll(List.of(script.contexts()));
        for (Slot slot : Slot.ALL) {
            for (float[] row : moments.rows()[slot.index()]) {
                rowLengths[slot.index()] = row.length;
                if (buffer.remaining() < row.length * Float.BYTES) {
                    flush(slot);
                }
                buffer.asFloatBuffer().put(row);
                buffer.position(buffer.position() + row.length * Float.BYTES);
            }
            flush(slot);
        }
    }

    byte[][] contexts() {
        return contexts.toArray(new byte[0][]);
    }

    long bytes(Slot slot) {
        return (long) contexts.size() * rowLengths[slot.index()] * Float.BYTES;
    }

    /** Reads a slot's rows. Any thread may call this once all have been added. */
    float[][] rows(Slot slot) {
        int length = rowLengths[slot.index()];
        float[][] rows = new float[contexts.size()][length];
        ByteBuffer block = newBuffer();
        int rowsPerBlock = BUFFER_BYTES / (length * Float.BYTES);
        try {
            for (int first = 0; first < rows.length; first += rowsPerBlock) {
                int count = Math.min(rowsPerBlock, rows.length - first);
                block.clear().limit(count * length * Float.BYTES);
                while (block.hasRemaining()) {
                    if (files.get(slot.index()).read(block, (long) first * length * Float.BYTES + block.position())
                            < 0) {
                        throw new IOException("the file ends early");
                    }
                }
                FloatBuffer floats = block.flip().asFloatBuffer();
                Arrays.stream(rows, first, first + count).forEach(floats::get);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return rows;
    }

    @Override
    public void close() {
        try {
            for (FileChannel file : files) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void flush(Slot slot) {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                files.get(slot.index()).write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static ByteBuffer newBuffer() {
        return ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());
    }

    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "Training cannot use its scratch files (" + cause + "). Is the disk full?", cause);
    }
}
