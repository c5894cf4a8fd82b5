def build = new dev.voicejar.it.Build(binding.variables)
['check', 'align', 'train', 'evaluate', 'package', 'speak', 'verify', 'prompts'].each {
    build.log().hasLine(/^voice:$it\s*$/)
}
build.log().says('User property: voice.corpus', 'src/main/voice', 'Reads the whole corpus')
true
