def build = new dev.voicejar.it.Build(binding.variables)
build.log().says('12 recording(s) analysed, 0 from the cache', 'byte for byte what these sources give', 'model.bin: the same')

build.mvn('voice:verify', '-Dvoice.holdout=3').fails()
        .says('is not what these sources give', 'model.bin: differs', 'language.bin: the same')
true
