package dev.voicejar.compiler;

import java.util.Map;
import java.util.function.Supplier;

/**
 * What an optional module adds to a voice and to the account of its build.
 *
 * @param key names all that it depends on
 * @param sections for the jar, by name
 * @param manifest entries for the manifest
 * @param report markup for the report, from its heading on
 * @param metrics figures for {@code metrics.json}, by the module's name and then their own
 */
record Part(
        String key,
        Map<String, byte[]> sections,
        Map<String, String> manifest,
        Supplier<String> report,
        Supplier<Map<String, Map<String, Double>>> metrics) {}
