package dev.voicejar.compiler.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;

/** A new, empty folder that is removed with all that was put in it. */
public final class TemporaryFolder {
    private TemporaryFolder() {}

    public static <T> T use(Path parent, Function<Path, T> user) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(parent), "temporary-");
            try {
                return user.apply(folder);
            } finally {
                try (Stream<Path> paths = Files.walk(folder)) {
                    for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(parent + ": cannot hold a temporary folder (" + e + ")", e);
        }
    }
}
