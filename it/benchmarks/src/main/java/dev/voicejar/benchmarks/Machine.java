package dev.voicejar.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** What the figures were measured on. */
final class Machine {
    private Machine() {}

    static String describe() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return Table.format(
                "VoiceJar %s on %s, %d cores, %.1f GB, %s; %s %s. Load average at the end: %.1f.",
                voiceJarVersion(),
                processor().orElse(system.getArch()),
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getName(),
                System.getProperty("java.vm.name"),
                Runtime.version(),
                system.getSystemLoadAverage());
    }

    /** Returns the version of the plugin on the class path. */
    static String voiceJarVersion() throws IOException {
        try (InputStream in =
                Machine.class.getResourceAsStream("/META-INF/maven/dev.voicejar/voice-maven-plugin/pom.properties")) {
            if (in == null) {
                throw new IOException("The plugin's jar is not on the class path. Start this through it/benchmark.");
            }
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version");
        }
    }

    private static Optional<String> processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(info)) {
            return Optional.empty();
        }
        return Files.readAllLines(info).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
