package dev.voicejar.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that is about to run in a build's folder, where its output is kept as {@code step-N.log}. */
public final class Command {
    private static final int TIMEOUT_MINUTES = 10;

    private final ProcessBuilder builder;
    private final Path log;

    Command(List<String> words, Path folder, Path log) {
        this.builder = new ProcessBuilder(words).directory(folder.toFile());
        this.log = log;
    }

    public Command with(String variable, String value) {
        builder.environment().put(variable, value);
        return this;
    }

    /** Runs in a folder below the build's. */
    public Command in(String folder) {
        builder.directory(builder.directory().toPath().resolve(folder).toFile());
        return this;
    }

    public Output succeeds() throws IOException, InterruptedException {
        return run(true);
    }

    /** Asserts that the program fails, and without a stack trace. */
    public Output fails() throws IOException, InterruptedException {
        return run(false).hasNoStackTrace();
    }

    private Output run(boolean shouldSucceed) throws IOException, InterruptedException {
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError(builder.command() + " did not end. Its output is in " + log);
        }
        Output output = read(log);
        assertThat(process.exitValue() == 0)
                .withFailMessage("%s exited with %d:%n%s", builder.command(), process.exitValue(), output.text())
                .isEqualTo(shouldSucceed);
        return output;
    }

    static Output read(Path log) throws IOException {
        return new Output(new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }
}
