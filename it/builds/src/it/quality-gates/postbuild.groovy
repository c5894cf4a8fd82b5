def build = new dev.voicejar.it.Build(binding.variables)
// The same voice as the baseline has not regressed at all.
build.log().says('dev.voicejar.it:alice:1.0, on').lacks('Changed pronunciation')

build.mvn('package', '-Dvoice.maxMcd=0.5', '-Dvoice.maxF0Error=1').fails()
        .says('above the 0.50 dB that voice.maxMcd allows', 'that voice.maxF0Error allows')
assert build.file('target/voice/metrics.json').text.contains('voice.maxMcd allows')

// A voice that has heard a fifth of the corpus is worse.
build.file('lexicon.txt').text = 'tomato T AH0 M AA1 T OW0\n'
build.mvn('package', '-Dvoice.holdout=80%', '-Dvoice.baseline=dev.voicejar.it:alice:1.0').fails()
        .hasLine(/Mel-cepstral distortion rose from .* in dev.voicejar.it:alice:1.0/)
        .hasLine(/Changed pronunciation of tomato: .*EY1.* -> .*AA1/)
assert !build.file('target/mia-1.0.jar').exists()
true
