import dev.voicejar.Voice
import java.security.MessageDigest

def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('Adapting: 2 utterances', 'voice.base dev.voicejar.it:bob:1.0 is under "CC0-1.0"')

def bob = Voice.open(build.installed('bob').toPath())
def robin = Voice.open(build.file('target/robin-1.0.jar').toPath())
def digest = MessageDigest.getInstance('SHA-256').digest(build.installed('bob').bytes).encodeHex().toString()
assert robin.manifest()['base.coordinates'] == 'dev.voicejar.it:bob:1.0'
assert robin.manifest()['base.digest'] == digest
assert robin.manifest()['base.licence'] == 'CC0-1.0'
assert robin.sampleRate() == bob.sampleRate()

def text = 'The quicker speaker finishes this sentence first.'
assert robin.speak(text).samples().length < bob.speak(text).samples().length

build.mvn('voice:check', '-Dvoice.language=ru').fails()
        .says('speaks en-US, and voice.language is ru').hasNoStackTrace()
true
