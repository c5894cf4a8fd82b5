def build = new dev.voicejar.it.Build(binding.variables)
def rows = new File(build.corpus('all', 40), 'metadata.csv').readLines()
build.file('book.txt').text = rows.collect { it.split(/\|/)[1] }.join(' ')
build.corpus('recorded', 12)
true
