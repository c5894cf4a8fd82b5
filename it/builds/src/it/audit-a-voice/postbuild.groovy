def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('Equal error rate on real speech: 0.0%', 'The voice is accepted as the speaker: 100.0%')
assert build.file('target/voice/audit/audit.json').text.contains('"impostorsUnseen" : true')
assert build.file('target/voice/audit/index.html').text.contains('<svg')

build.mvn('voice:audit', "-Dvoice.background=dev.voicejar:voice-sample-corpus:zip:small:$version").fails()
        .says("voice.background holds 40 of the project's own recordings").hasNoStackTrace()
true
