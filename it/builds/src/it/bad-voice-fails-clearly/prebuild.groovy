import java.nio.file.FileSystems
import java.nio.file.Files

def build = new dev.voicejar.it.Build(binding.variables)
def rewrite = { String jar, String entry, Closure change ->
    build.file(jar).bytes = build.installed('alice').bytes
    FileSystems.newFileSystem(build.file(jar).toPath()).withCloseable { zip ->
        def path = zip.getPath("META-INF/voices/dev.voicejar.it/alice/$entry")
        Files.write(path, change(Files.readAllBytes(path)) as byte[])
    }
}
rewrite('flipped.jar', 'model.bin') { byte[] bytes -> bytes[1000] ^= 1; bytes }
rewrite('newer.jar', 'voice.manifest') { new String(it, 'UTF-8').replaceFirst(/(?m)^format=\d+/, 'format=99').getBytes('UTF-8') }
build.file('cut.jar').bytes = Arrays.copyOf(build.installed('alice').bytes, 50000)
true
