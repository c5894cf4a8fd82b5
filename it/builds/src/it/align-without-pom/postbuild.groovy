def build = new dev.voicejar.it.Build(binding.variables)
assert !build.file('pom.xml').exists()
assert build.file('takes').list().sort() == ['metadata.csv', 'wavs']

def grid = build.file('target/voice/alignments/prompt_0001.TextGrid').text
def words = grid.split('name = "phones"')[0].findAll(/text = "(.+)"/) { it[1].toLowerCase(Locale.ROOT) }
assert words == build.file('takes/metadata.csv').readLines()[0].split(/\|/)[1].toLowerCase(Locale.ROOT).findAll(/[a-z']+/)

def voiced = build.file('target/voice/pitch/prompt_0001.f0').readLines().collect { it.split()[1] as double }.findAll()
def median = voiced.sort()[voiced.size().intdiv(2)]
assert median > 70 && median < 130
true
