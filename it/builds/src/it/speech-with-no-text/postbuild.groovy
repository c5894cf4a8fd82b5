def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('30 phones and their labels are in')
assert build.file('target/voice/report/index.html').text.contains('Nearest IPA')

def runtime = ['-jar', build.runtime().path]
def voice = ['--voice', 'target/mia-1.0.jar']
def heard = build.java(*runtime, 'transcribe', *voice, '--in', 'src/main/voice/wavs/prompt_0001.wav').succeeds()
def phones = heard.text().readLines().last()
assert phones ==~ /([a-z]+_\d+[,.]? ?){10,}/
build.java(*runtime, 'speak', *voice, '--text', phones, '--out', 'again.wav').succeeds()
assert build.file('again.wav').length() > 16000

build.mvn('voice:infer-phones').fails().says('voice.bootstrap is not set').hasNoStackTrace()

// Once they are kept beside the POM, the phones and labels need no bootstrap.
assert build.file('target/mia-1.0.jar').renameTo(build.file('inferred.jar'))
['phones.txt', 'labels'].each { assert build.file("target/voice/phones/$it").renameTo(build.file(it)) }
build.mvn('package').succeeds().lacks('Aligning')
build.assertSameBytes('target/mia-1.0.jar', build.file('inferred.jar'))
true
