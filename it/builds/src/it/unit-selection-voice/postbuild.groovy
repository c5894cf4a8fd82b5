def build = new dev.voicejar.it.Build(binding.variables)
def voice = 'voice/target/spliced-1.0.jar'
def runtime = build.runtime().path
def text = 'Judge the azure thought, good boy.'

build.log().says('Cutting units', 'Tuning unit selection')
assert build.file('voice/target/voice/report/index.html').text.contains('Leave one out')
build.java('-jar', runtime, 'info', '--voice', voice).succeeds().says('requires: parametric,units')

build.java('-Xmx128m', '-jar', runtime, 'speak', '--voice', voice, '--text', text, '--out', 'file.wav').succeeds()
assert build.file('file.wav').length() > 16000

// The sound is read while the program speaks: through a class loader, from a module, and from a compressed jar.
def path = ['app/target/app-1.0.jar', runtime, voice].join(File.pathSeparator)
build.java('-cp', path, 'app.App', text, 'class-path.wav').succeeds()
build.java('-p', path, '--add-modules', 'ALL-MODULE-PATH', '-m', 'app/app.App', text, 'module-path.wav').succeeds()
build.java('-cp', 'app/target/app-1.0-shaded.jar', 'app.App', text, 'shaded.wav').succeeds()
['class-path', 'module-path', 'shaded'].each { build.assertSameBytes("${it}.wav", build.file('file.wav')) }
true
