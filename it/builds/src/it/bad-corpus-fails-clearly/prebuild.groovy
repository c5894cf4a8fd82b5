def build = new dev.voicejar.it.Build(binding.variables)
build.file('src/main/voice').mkdirs()
true
