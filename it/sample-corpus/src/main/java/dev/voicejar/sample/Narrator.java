package dev.voicejar.sample;

import com.sun.speech.freetts.Voice;
import com.sun.speech.freetts.audio.NullAudioPlayer;
import com.sun.speech.freetts.en.us.cmu_us_kal.KevinVoiceDirectory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** FreeTTS's kevin16 voice, speaking into memory. It opens no audio device. */
final class Narrator implements AutoCloseable {
    private final Voice voice = Arrays.stream(new KevinVoiceDirectory().getVoices())
            .filter(candidate -> candidate.getName().equals("kevin16"))
            .findFirst()
            .orElseThrow();

    Narrator() {
        voice.allocate();
    }

    /** Returns the text, spoken, as a WAV file. */
    byte[] speak(String text) throws IOException {
        Recorder recorder = new Recorder();
        voice.setAudioPlayer(recorder);
        // FreeTTS folds case in the default locale, and would lose every capital I in a Turkish one.
        if (!voice.speak(text.toLowerCase(Locale.ROOT))) {
            throw new IOException("FreeTTS could not speak: " + text);
        }
        byte[] samples = recorder.samples.toByteArray();
        AudioFormat format = recorder.getAudioFormat();
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(samples), format, samples.length / format.getFrameSize()),
                AudioFileFormat.Type.WAVE,
                wav);
        return wav.toByteArray();
    }

    @Override
    public void close() {
        voice.deallocate();
    }

    private static final class Recorder extends NullAudioPlayer {
        private final ByteArrayOutputStream samples = new ByteArrayOutputStream();

        @Override
        public boolean write(byte[] bytes, int offset, int length) {
            samples.write(bytes, offset, length);
            return true;
        }
    }
}
