package dev.voicejar.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Analyses the recordings, finds their words and phones, and writes a TextGrid for each. It needs no POM. */
@Mojo(name = "align", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, requiresProject = false, threadSafe = true)
public final class AlignMojo extends BuildMojo {
    @Override
    void run() {
        aligned();
    }
}
