import dev.voicejar.Voice

def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('MultiThreadedBuilder').lacks('not marked as thread-safe', '@threadSafe', 'damaged')

// The two filled one empty cache at the same time, and must agree with a voice that was built alone.
def model = { File jar -> Voice.open(jar.toPath()).manifest().get('section.model.bin') }
assert model(build.file('fay/target/fay-1.0.jar')) == model(build.installed('bob'))
assert model(build.file('gus/target/gus-1.0.jar')) == model(build.installed('bob'))
assert build.file('app/target/classes/speech.wav').length() > 16000

// The program compiles against the runtime, which its neighbours in the reactor do not declare.
assert build.file('app/target/classes/app/App.class').exists()
true
