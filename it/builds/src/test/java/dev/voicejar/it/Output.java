package dev.voicejar.it;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command printed. Each method asserts something of it. */
public record Output(String text) {
    public Output says(String... fragments) {
        assertThat(text).contains(fragments);
        return this;
    }

    public Output lacks(String... fragments) {
        assertThat(text).doesNotContain(fragments);
        return this;
    }

    /** Asserts that one line holds a match of the regular expression. */
    public Output hasLine(String regex) {
        assertThat(text).containsPattern("(?m)" + regex);
        return this;
    }

    /** Asserts that the failure is one that the product foresaw, with no trace of a crash. */
    public Output hasNoStackTrace() {
        assertThat(text).doesNotContainPattern("(?m)^(\\[\\w+])?\\s+at \\S+ ?\\(");
        return lacks("PluginExecutionException", "Exception in thread");
    }
}
