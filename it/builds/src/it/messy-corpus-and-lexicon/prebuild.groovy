def build = new dev.voicejar.it.Build(binding.variables)
// The setup's bob, as a spreadsheet program and a Mac would save it.
def root = build.corpus('src/main/voice', 12)
def rows = new File(root, 'metadata.csv').readLines()*.tokenize('|').collect { id, text ->
    "${id.toUpperCase(Locale.ROOT)}.WAV;\"$text\""
}
new File(root, 'metadata.csv').bytes = ('\uFEFF' + (['file;text', ''] + rows.reverse()).join('\r\n')).getBytes('UTF-16LE')
new File(root, 'wavs/._prompt_0001.wav').text = 'resource fork'
assert new File(root, 'wavs').renameTo(new File(root, 'audio'))
true
