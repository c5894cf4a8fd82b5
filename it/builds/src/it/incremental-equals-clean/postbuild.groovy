def build = new dev.voicejar.it.Build(binding.variables)
def jar = 'target/noor-1.0.jar'
def keep = { String name -> build.file(name).tap { bytes = build.file(jar).bytes } }
build.log().says('12 recording(s) analysed')
def first = keep('first.jar')

// The cache is outside target, so it outlasts a clean.
build.mvn('clean', 'package').succeeds().lacks('recording(s) analysed, 0 from', 'Aligning:', 'Training:')
build.assertSameBytes(jar, first)

// One recording changes, and a cache entry is damaged.
def take = build.file('src/main/voice/wavs/prompt_0003.wav')
take.bytes = take.bytes.tap { Arrays.fill(it, 20000, 20200, 0 as byte) }
build.file('.voice-cache/check').eachFile { it.text = 'cut short' }
build.mvn('package').succeeds().says('1 recording(s) analysed, 11 from the cache', 'this cache entry is damaged')
def incremental = keep('incremental.jar')
assert incremental.bytes.sha256() != first.bytes.sha256()

build.mvn('clean', 'package', '-Dvoice.cache=').succeeds().says('12 recording(s) analysed')
build.assertSameBytes(jar, incremental)
true
