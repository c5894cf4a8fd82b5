def build = new dev.voicejar.it.Build(binding.variables)
def published = build.file('team-repository/dev/voicejar/it/edith/1.0/edith-1.0.jar')
def released = published.bytes.sha256()

// The same content may be built again.
build.mvn('install').succeeds()

build.file('lexicon.txt').text = 'tomato T AH0 M AA1 T OW0\n'
build.mvn('clean', 'deploy').fails()
        .says('edith:1.0 is already in the local repository', 'language.bin: differs', 'pronunciation of tomato')

assert build.installed('edith').delete()
build.mvn('deploy').fails().says('edith:1.0 is already in the repository team', 'Give this voice a new version')
assert !build.file('target/edith-1.0.jar').exists()
assert published.bytes.sha256() == released
true
