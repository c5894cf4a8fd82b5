import dev.voicejar.Voice
import java.time.LocalDateTime
import java.util.zip.ZipFile

def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('Checking: 40 recordings', 'Checking: 12 recordings')

['alignments/prompt_0040.TextGrid', 'metrics.json', 'report/index.html'].each {
    assert build.file("alice/target/voice/$it").length() > 0
}
def bob = Voice.open(build.installed('bob').toPath())
assert bob.coordinates() == 'dev.voicejar.it:bob:1.0'
assert bob.manifest().licence == 'CC0-1.0'
assert bob.manifest().consent == 'The speaker is a synthesiser.'

def times = new ZipFile(build.installed('alice')).withCloseable { it.entries().toList()*.timeLocal }
assert times.toSet() == [LocalDateTime.parse('2025-03-04T05:06:08')].toSet()
true
