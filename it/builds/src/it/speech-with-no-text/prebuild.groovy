def corpus = new dev.voicejar.it.Build(binding.variables).corpus('src/main/voice', 40)
assert new File(corpus, 'metadata.csv').delete()
true
