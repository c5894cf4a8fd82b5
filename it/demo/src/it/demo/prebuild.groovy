// The voice's build gets every -Dvoice.* of this one. Its folder is another, so paths are made absolute.
def paths = ['voice.corpus', 'voice.lexicon', 'voice.cache', 'voice.baseline']
def absolute = { String value -> value.count(':') >= 2 ? value : new File(value.trim()).absolutePath }
def settings = new Properties()
System.properties.findAll { it.key.startsWith('voice.') && it.value }.each { name, value ->
    settings[name] = name in paths ? value.split(',').collect(absolute).join(',') : value
}
new File(basedir, 'voice.properties').withOutputStream { settings.store(it, null) }
true
