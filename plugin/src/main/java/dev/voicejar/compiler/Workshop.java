package dev.voicejar.compiler;

import dev.voicejar.compiler.work.Cache;
import dev.voicejar.compiler.work.Log;
import dev.voicejar.compiler.work.Workers;

/** What a stage works with. */
record Workshop(BuildSettings settings, Cache cache, Workers workers, Log log) {}
