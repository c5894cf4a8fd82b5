def build = new dev.voicejar.it.Build(binding.variables)
// The reference is the setup's alice: 2 threads, the first-tier JIT compiler, the machine's locale and time zone.
def text = 'IT IS 3.5 MILES to Istanbul. Is it raining?'
def speak = { String jdk, List flags, String out ->
    def words = flags + ['-jar', build.runtime(), 'speak', '--voice', build.installed('alice'), '--text', text, '--out', out]
    build.javaOf(jdk, words as String[]).succeeds()
}
def thisJdk = System.getProperty('java.home')
speak(thisJdk, [], 'expected.wav')
assert build.file('expected.wav').length() > 32000

def holdsIn = { String folder, String jdk, List flags, String... options ->
    build.file(folder).mkdirs()
    build.file("$folder/pom.xml").text = build.file('pom.xml').text
    build.mvn('-V', 'package', *options).in(folder).with('JAVA_HOME', jdk).with('MAVEN_OPTS', flags.join(' ')).succeeds()
            .says('40 recording(s) analysed')
    build.assertSameBytes("$folder/target/alice-1.0.jar", build.installed('alice'))
    speak(jdk, flags, "$folder/spoken.wav")
    build.assertSameBytes("$folder/spoken.wav", build.file('expected.wav'))
}

def x86 = System.getProperty('os.arch') in ['amd64', 'x86_64']
def abroad = ['-Duser.language=tr', '-Duser.country=TR', '-Duser.timezone=Pacific/Chatham'] + (x86 ? ['-XX:UseAVX=0'] : [])
holdsIn('far away/and deeper', thisJdk, abroad, '-Dvoice.threads=1')

// With no other JDK, this still covers the optimising compiler with the widest vectors that the processor has.
def jdk = binding.variables.otherJdk ?: thisJdk
println "The second build runs on $jdk"
holdsIn('other-jdk', jdk, [])
true
