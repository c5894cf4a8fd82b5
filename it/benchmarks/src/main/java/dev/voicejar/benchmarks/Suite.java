package dev.voicejar.benchmarks;

import java.io.IOException;
import java.util.List;

/** A set of measurements that makes one table, and can run without the others. */
interface Suite {
    /** Returns the name that selects this suite on the command line. */
    String name();

    /** Returns the headings of its table. */
    List<String> columns();

    /** Returns the options that it needs and was not given. */
    default List<String> missing(Options options) {
        return List.of();
    }

    /** Adds each row as it is measured, so that a failure loses none of those before it. */
    void run(Bench bench, Table table) throws IOException;
}
