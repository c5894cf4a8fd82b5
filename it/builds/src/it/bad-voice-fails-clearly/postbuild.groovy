def build = new dev.voicejar.it.Build(binding.variables)
def causes = [
    'flipped.jar': 'the voice is damaged: model.bin',
    'cut.jar': 'the voice is damaged: it is not a whole jar',
    'newer.jar': 'the voice is in format 99',
]
build.log().hasNoStackTrace().says("flipped.jar: ${causes['flipped.jar']}")
assert !build.file('target/generated-resources/voice/speech.wav').exists()

causes.each { jar, cause ->
    build.java('-jar', build.runtime().path, 'speak', '--voice', jar, '--text', 'Hello', '--out', 'hello.wav').fails()
            .says("$jar: $cause")
    assert !build.file('hello.wav').exists()
}
true
