package dev.voicejar.speech;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How to speak. Immutable: each {@code with} method returns a changed copy. */
public final class SpeechOptions {
    private static final SpeechOptions DEFAULTS = new SpeechOptions(1, 0, 1, false, Vocoder.SPECTRAL, 0, List.of());

    private final double rate;
    private final double pitchSemitones;
    private final double volume;
    private final boolean ssml;
    private final Vocoder vocoder;
    private final double tension;
    private final List<ControlEdit> controls;

    private SpeechOptions(
            double rate,
            double pitchSemitones,
            double volume,
            boolean ssml,
            Vocoder vocoder,
            double tension,
            List<ControlEdit> controls) {
        this.rate = rate;
        this.pitchSemitones = pitchSemitones;
        this.volume = volume;
        this.ssml = ssml;
        this.vocoder = vocoder;
        this.tension = tension;
        this.controls = controls;
    }

    /** Returns the options that read plain text as the speaker would. */
    public static SpeechOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the speed, from 0.25 to 4 times the speaker's own. */
    public SpeechOptions withRate(double factor) {
        return new SpeechOptions(
                within("rate", factor, 0.25, 4), pitchSemitones, volume, ssml, vocoder, tension, controls);
    }

    /** Shifts the pitch, by -24 to 24 semitones. */
    public SpeechOptions withPitchSemitones(double semitones) {
        return new SpeechOptions(rate, within("pitch", semitones, -24, 24), volume, ssml, vocoder, tension, controls);
    }

    /** Scales the amplitude, by 0 to 4. Peaks that would clip are turned down smoothly. */
    public SpeechOptions withVolume(double factor) {
        return new SpeechOptions(
                rate, pitchSemitones, within("volume", factor, 0, 4), ssml, vocoder, tension, controls);
    }

    /** Says whether the text is SSML. */
    public SpeechOptions withSsml(boolean isSsml) {
        return new SpeechOptions(rate, pitchSemitones, volume, isSsml, vocoder, tension, controls);
    }

    /** Chooses the vocoder. Any but the glottal one drops the tension. */
    public SpeechOptions withVocoder(Vocoder choice) {
        return new SpeechOptions(
                rate,
                pitchSemitones,
                volume,
                ssml,
                Objects.requireNonNull(choice),
                choice == Vocoder.GLOTTAL ? tension : 0,
                controls);
    }

    /** Makes the voice breathy (-1) or tense (1), and chooses the {@link Vocoder#GLOTTAL} vocoder, which can. */
    public SpeechOptions withTension(double amount) {
        return new SpeechOptions(
                rate, pitchSemitones, volume, ssml, Vocoder.GLOTTAL, within("tension", amount, -1, 1), controls);
    }

    /** Adds an edit of one of the voice's controls. Edits apply in the order given, and those in SSML after them. */
    public SpeechOptions withControl(ControlEdit edit) {
        List<ControlEdit> all = new ArrayList<>(controls);
        all.add(edit);
        return new SpeechOptions(rate, pitchSemitones, volume, ssml, vocoder, tension, List.copyOf(all));
    }

    public List<ControlEdit> controls() {
        return controls;
    }

    public double tension() {
        return tension;
    }

    public double rate() {
        return rate;
    }

    public double pitchSemitones() {
        return pitchSemitones;
    }

    public double volume() {
        return volume;
    }

    public boolean ssml() {
        return ssml;
    }

    public Vocoder vocoder() {
        return vocoder;
    }

    @Override
    public String toString() {
        return "rate " + rate + ", pitch " + pitchSemitones + ", volume " + volume + ", "
                + (ssml ? "SSML" : "plain text") + ", " + vocoder + ", tension " + tension
                + (controls.isEmpty() ? "" : ", controls " + controls);
    }

    private static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
