def build = new dev.voicejar.it.Build(binding.variables)
build.corpus('takes', 12)
true
