import dev.voicejar.Voice

def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('Maven is offline, so the repository central').lacks('Downloading', 'Cannot tell')
assert Voice.open(build.file('target/hana-1.0.jar').toPath()).coordinates() == 'dev.voicejar.it:hana:1.0'
true
