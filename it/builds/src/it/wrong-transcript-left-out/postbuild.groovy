def build = new dev.voicejar.it.Build(binding.variables)
def reason = 'metadata.csv:9: the text does not match what is said in prompt_0009'
build.log().says("Left out: $reason")
assert build.file('target/voice/left-out.txt').text.contains(reason)
assert build.file('target/voice/metrics.json').text.contains(reason)

build.mvn('package', '-Dvoice.maxLeftOut=0').fails().says('voice.maxLeftOut allows 0', 'left-out.txt')
assert !build.file('target/lee-1.0.jar').exists()
true
