import dev.voicejar.Voice

def build = new dev.voicejar.it.Build(binding.variables)
def open = { Voice.open(build.file('target/kim-1.0.jar').toPath()) }
assert open().manifest().get('section.model.bin') == Voice.open(build.installed('bob').toPath()).manifest().get('section.model.bin')

// A name that no dictionary has is listed, in the form that lexicon.txt takes.
def listing = build.file('src/main/voice/metadata.csv')
listing.bytes = listing.getText('UTF-16LE').replace('The club', 'The klubb').getBytes('UTF-16LE')
build.mvn('voice:check').succeeds().says('their pronunciations are guesses')
def guess = build.file('target/voice/guessed-words.txt').readLines().find { it.startsWith('klubb') }
assert guess

build.file('lexicon.txt').text = "$guess\ngif JH IH1 F\njiff JH IH1 F\ngiff G IH1 F\n"
build.mvn('package').succeeds()
assert !build.file('target/voice/guessed-words.txt').text.contains('klubb')
def voice = open()
def said = { Arrays.hashCode(voice.speak(it).samples()) }
assert said('gif') == said('jiff')
assert said('gif') != said('giff')
true
