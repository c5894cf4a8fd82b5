def build = new dev.voicejar.it.Build(binding.variables)
def sentences = { build.file(it).readLines().collect { it.split(/\|/)[1] } }
def first = sentences('target/voice/prompts.txt')
assert first.toSet().size() == 5
assert first.every { build.file('book.txt').text.contains(it) }
build.log().says('Diphones covered: 0 before')

build.mvn("dev.voicejar:voice-maven-plugin:$version:prompts", '-Dvoice.text=book.txt', '-Dvoice.count=5',
        '-Dvoice.corpus=recorded', '-Dvoice.fillGaps', '-Dvoice.output=more.txt')
        .succeeds().hasLine(/Diphones covered: [1-9]\d+ before/)
assert sentences('more.txt').size() == 5
assert sentences('more.txt').disjoint(sentences('recorded/metadata.csv'))
assert build.file('more.txt').text.startsWith('prompt_0013|')
true
