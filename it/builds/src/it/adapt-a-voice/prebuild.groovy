import java.nio.ByteBuffer
import java.nio.ByteOrder

// Another speaker: two of the sample's sentences played faster, which moves pitch and formants.
def corpus = new dev.voicejar.it.Build(binding.variables).corpus('src/main/voice', 2)
new File(corpus, 'wavs').eachFile { file ->
    byte[] wav = file.bytes
    ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putInt(24, 19000).putInt(28, 38000)
    file.bytes = wav
}
true
