def build = new dev.voicejar.it.Build(binding.variables)
build.corpus('corpus', 12)
true
