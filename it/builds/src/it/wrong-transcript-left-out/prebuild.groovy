def build = new dev.voicejar.it.Build(binding.variables)
def listing = new File(build.corpus('src/main/voice', 40), 'metadata.csv')
listing.text = listing.text.replaceFirst(/prompt_0009\|.*/, 'prompt_0009|Nobody ever read these words into the microphone.')
true
