package dev.voicejar.compiler.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voicejar.compiler.TestBuilds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkTest {
    @Test
    void resultsArriveInOrderAndFailuresAsTheyWereThrown() {
        Workers workers = new Workers(4);
        List<Integer> items = IntStream.range(0, 500).boxed().toList();
        List<Integer> results = new ArrayList<>();

        workers.mapReduce(items, i -> i * i, (i, square) -> results.add(square));

        assertThat(results).isEqualTo(items.stream().map(i -> i * i).toList());
        assertThatThrownBy(() -> workers.mapReduce(items, i -> 1 / (i - 77), (i, result) -> {}))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void progressSaysWhatIsLeftEveryFewSeconds(@TempDir Path folder) {
        TestBuilds log = new TestBuilds(folder);
        AtomicLong seconds = new AtomicLong();
        Progress progress = new Progress(log, "Work", 100, () -> seconds.get() * 1_000_000_000);

        for (int step = 0; step < 4; step++) {
            seconds.addAndGet(3);
            progress.advance(1);
        }
        progress.finish("stopped");

        assertThat(log.lines)
                .containsExactly(
                        "Work: 2%, about 4 min 54 s left", "Work: 4%, about 4 min 48 s left", "Work: stopped (12 s)");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) {
        Path file = folder.resolve("voice.jar");
        AtomicFiles.write(file, "old");

        assertThatThrownBy(() -> AtomicFiles.write(file, path -> {
                    Files.writeString(path, "half");
                    throw new IOException("disk full");
                }))
                .hasMessageContainingAll("voice.jar", "disk full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("voice.jar");
    }
}
