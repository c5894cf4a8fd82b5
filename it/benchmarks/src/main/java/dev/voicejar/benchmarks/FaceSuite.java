package dev.voicejar.benchmarks;

import java.io.IOException;
import java.util.List;

/** Not yet written. */
final class FaceSuite implements Suite {
    @Override
    public String name() {
        return "face";
    }

    @Override
    public List<String> columns() {
        return List.of();
    }

    @Override
    public void run(Bench bench, Table table) throws IOException {
        throw new UnsupportedOperationException();
    }
}
