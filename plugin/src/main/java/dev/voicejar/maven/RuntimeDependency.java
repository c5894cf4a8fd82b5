package dev.voicejar.maven;

import dev.voicejar.compiler.work.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Makes sure that a voice's published POM depends on the runtime, so that one dependency is all that a program needs. */
final class RuntimeDependency {
    private static final String GROUP = "dev.voicejar";
    private static final String ARTIFACT = "voice-runtime";

    private RuntimeDependency() {}

    /** If the project does not declare the runtime, has Maven publish a copy of its POM that does. */
    static void ensure(MavenProject project, String version, Path folder) {
        if (project.getDependencies().stream()
                .anyMatch(
                        declared -> GROUP.equals(declared.getGroupId()) && ARTIFACT.equals(declared.getArtifactId()))) {
            return;
        }
        Dependency runtime = new Dependency();
        runtime.setGroupId(GROUP);
        runtime.setArtifactId(ARTIFACT);
        runtime.setVersion(version);
        Path copy = folder.resolve("published-pom.xml");
        AtomicFiles.write(copy, path -> {
            try (InputStream in = Files.newInputStream(project.getFile().toPath());
                    OutputStream out = Files.newOutputStream(path)) {
                Model model = new MavenXpp3Reader().read(in, false);
                if (model.getDependencies().stream().noneMatch(declared -> ARTIFACT.equals(declared.getArtifactId()))) {
                    model.addDependency(runtime);
                }
                new MavenXpp3Writer().write(out, model);
            } catch (XmlPullParserException e) {
                throw new IOException(e);
            }
        });
        project.setPomFile(copy.toFile());
        // Later modules of the same reactor read the model in memory, not the file.
        project.getModel().addDependency(runtime);
    }
}
