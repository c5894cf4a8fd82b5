package dev.voicejar.compiler.work;

import dev.voicejar.format.SectionWriter;
import dev.voicejar.format.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/**
 * Results on disk, each named by the SHA-256 of all that it depends on and of the compiler that made it. An entry ends
 * with a CRC-32C of its content and name; one that is missing, cut short or damaged is simply made again. Builds may
 * share a cache, also at the same time.
 */
public final class Cache {
    private final Path directory;
    private final String compilerDigest;
    private final Log log;

    /** Names a result of a stage. */
    public record Key(String stage, String digest) {}

    public Cache(Path directory, String compilerDigest, Log log) {
        this.directory = directory;
        this.compilerDigest = compilerDigest;
        this.log = log;
    }

    public Key key(String stage, List<String> inputs) {
        SectionWriter all = new SectionWriter().putString(compilerDigest).putString(stage);
        inputs.forEach(all::putString);
        return new Key(stage, Sha256.of(all.toBytes()));
    }

    /** Returns the stored result, or else computes and stores it. */
    public byte[] get(Key key, Supplier<byte[]> compute) {
        Path file = directory.resolve(key.stage()).resolve(key.digest());
        if (Files.exists(file)) {
            Optional<byte[]> stored = read(file, key);
            if (stored.isPresent()) {
                return stored.get();
            }
            log.warn(file + ": this cache entry is damaged, so it is made again.");
        }
        byte[] content = compute.get();
        AtomicFiles.write(file, path -> {
            try (OutputStream out = Files.newOutputStream(path)) {
                out.write(content);
                out.write(checksum(key, content));
            }
        });
        return content;
    }

    private static Optional<byte[]> read(Path file, Key key) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file) - Integer.BYTES;
            if (size < 0 || size > Runtime.getRuntime().maxMemory() / 2 || size > Integer.MAX_VALUE) {
                return Optional.empty();
            }
            byte[] content = new byte[(int) size];
            in.readNBytes(content, 0, content.length);
            boolean whole = Arrays.equals(in.readNBytes(Integer.BYTES), checksum(key, content));
            return whole ? Optional.of(content) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static byte[] checksum(Key key, byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        crc.update(key.digest().getBytes(StandardCharsets.US_ASCII));
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
    }
}
