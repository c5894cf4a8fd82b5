package dev.voicejar.maven;

import dev.voicejar.compiler.packaging.Release;
import dev.voicejar.compiler.packaging.VoiceJar;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.model.License;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that go into a voice's jar besides the voice. */
abstract class ReleaseMojo extends BuildMojo {
    /** The terms on which the voice may be used, for its manifest. By default, the names of the POM's licenses. */
    @Parameter(property = "voice.licence")
    private @Nullable String licence;

    /** The speaker's statement of consent to this voice, for its manifest. */
    @Parameter(property = "voice.consent")
    private @Nullable String consent;

    /** The time of the jar's entries, in ISO 8601 or in seconds since 1970. Without one they are dated 1980. */
    @Parameter(property = "voice.outputTimestamp", defaultValue = "${project.build.outputTimestamp}")
    private @Nullable String outputTimestamp;

    final Release release() {
        String licences = project.getLicenses().stream()
                .map(License::getName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return new Release(
                project.getGroupId(),
                project.getArtifactId(),
                project.getVersion(),
                given(licence).orElse(licences),
                given(consent).orElse(""),
                VoiceJar.timestamp(outputTimestamp));
    }
}
