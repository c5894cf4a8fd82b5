package dev.voicejar.benchmarks;

import dev.voicejar.Voice;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** What it takes to start another JVM like this one. */
final class Jvm {
    static final Path HOME = Path.of(System.getProperty("java.home"));
    static final Path JAVA = HOME.resolve("bin").resolve("java");

    private Jvm() {}

    /** Returns the jar or folder that a class came from. */
    static Path origin(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a class path with the runtime and the benchmarks alone, as small as an application's would be. */
    static String probeClassPath() {
        return origin(Voice.class) + File.pathSeparator + origin(Jvm.class);
    }
}
