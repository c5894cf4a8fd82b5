package dev.voicejar.compiler;

import dev.voicejar.Voice;
import dev.voicejar.format.Sha256;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Identifies the code and data that make a voice, so that the cache never serves the results of another compiler. */
final class CompilerDigest {
    static final String VALUE = compute();

    private CompilerDigest() {}

    private static String compute() {
        StringBuilder digests = new StringBuilder();
        for (Class<?> member : List.of(CompilerDigest.class, Voice.class)) {
            try (Stream<Path> files = Files.walk(Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digests.append(Sha256.of(Files.readAllBytes(file)));
                }
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("the compiler cannot read its own classes", e);
            }
        }
        return Sha256.of(digests.toString().getBytes(StandardCharsets.US_ASCII));
    }
}
