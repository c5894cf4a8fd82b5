def build = new dev.voicejar.it.Build(binding.variables)
build.corpus('src/main/voice', 12)
true
