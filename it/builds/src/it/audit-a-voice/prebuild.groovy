import java.nio.ByteBuffer
import java.nio.ByteOrder

// Six other speakers: the sample's, played faster or slower, which moves pitch and formants.
def build = new dev.voicejar.it.Build(binding.variables)
def sample = build.corpus('sample', 36)
def rates = [12000, 13000, 14000, 18500, 19500, 21000]
new File(sample, 'metadata.csv').readLines('UTF-8').eachWithIndex { row, i ->
    def cells = row.split(/\|/)
    int rate = rates[i % rates.size()]
    byte[] wav = new File(sample, "wavs/${cells[0]}.wav").bytes
    ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putInt(24, rate).putInt(28, 2 * rate)
    def speaker = build.file("others/speaker-$rate")
    speaker.mkdirs()
    new File(speaker, "${cells[0]}.wav").bytes = wav
    new File(speaker, "${cells[0]}.txt").setText(cells[1], 'UTF-8')
}
true
