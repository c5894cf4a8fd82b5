def build = new dev.voicejar.it.Build(binding.variables)
def expected = build.file('expected.jar')
assert build.file('target/ida-1.0.jar').renameTo(expected)

build.newerMvn('-V', 'clean', 'install', 'voice:speak', '-Dvoice.text=Hello.').succeeds()
        .says('Apache Maven 3.9').lacks('Plugin validation issues')
build.assertSameBytes(build.installed('ida').path, expected)
assert new File(build.installed('ida').parentFile, 'ida-1.0.pom').text.contains('voice-runtime')
assert build.file('target/generated-resources/voice/speech.wav').length() > 8000
true
