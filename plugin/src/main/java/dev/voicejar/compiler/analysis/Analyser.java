package dev.voicejar.compiler.analysis;

import dev.voicejar.compiler.corpus.Audio;
import dev.voicejar.dsp.ExactMath;
import dev.voicejar.dsp.Spectra;
import dev.voicejar.model.SignalFormat;
import dev.voicejar.model.Track;

/** Analyses recordings one after another. It owns several megabytes of scratch space: one thread, one analyser. */
public final class Analyser {
    /** Frames are worked on side by side, up to this many at a time. */
    static final int LANES = 384;

    /** A smooth envelope is so near its own first guess that few steps are needed. */
    private static final int NEWTON_STEPS = 2;

    /** Where there is no pitch, windows are as long as for this one. */
    private static final double UNVOICED_HERTZ = 200;

    private final SignalFormat format;
    private final Conditioning conditioning;
    private final CandidateFinder candidateFinder;
    private final PeriodWindows windows;
    private final SpectralEnvelope envelope;
    private final MelCepstralAnalysis melCepstra;
    private final BandAperiodicity bandAperiodicity;

    private final int[] centres = new int[LANES];
    private final double[] periods = new double[LANES];
    private final Spectra here;
    private final Spectra periodLater;
    private final float[][] logAmplitude;
    private final float[][] cepstra;
    private final float[][] bands;

    public Analyser(SignalFormat format) {
        this.format = format;
        conditioning = new Conditioning(format.sampleRate());
        candidateFinder = new CandidateFinder(format);
        windows = new PeriodWindows(format.sampleRate());
        int size = windows.fftSize();
        envelope = new SpectralEnvelope(size);
        melCepstra = new MelCepstralAnalysis(size / 2, format.cepstra(), format.alpha(), NEWTON_STEPS, LANES);
        bandAperiodicity = new BandAperiodicity(format, size);
        here = Spectra.of(size, LANES);
        periodLater = Spectra.of(size, LANES);
        logAmplitude = new float[size / 4 + 1][LANES];
        cepstra = new float[format.cepstra()][LANES];
        bands = new float[format.bands()][LANES];
    }

    /** Returns the frames that a recording will have. */
    public static int frames(SignalFormat format, int samples, int sampleRate) {
        return (int) Math.max(1, (long) samples * format.sampleRate() / sampleRate / format.frameShiftSamples());
    }

    /** Returns log F0 alone. */
    public Track pitch(Audio audio) {
        int frames = frames(format, audio.samples().length, audio.sampleRate());
        return PitchTracker.trackAlone(candidateFinder.find(conditioning.apply(audio), frames));
    }

    public Analysis analyse(Audio audio) {
        float[] samples = conditioning.apply(audio);
        int frames = frames(format, audio.samples().length, audio.sampleRate());
        PitchCandidates candidates = candidateFinder.find(samples, frames);
        Track pitch = PitchTracker.trackAlone(candidates);
        float[][] spectrum = new float[format.cepstra()][frames];
        float[][] aperiodicity = new float[format.bands()][frames];
        int batches = (frames + LANES - 1) / LANES;
        int batch = (frames + batches - 1) / batches;
        for (int first = 0; first < frames; first += batch) {
            int lanes = Math.min(batch, frames - first);
            measure(samples, pitch, first, lanes);
            copy(cepstra, spectrum, first, lanes);
            copy(bands, aperiodicity, first, lanes);
        }
        return new Analysis(Track.dense(spectrum), Track.dense(aperiodicity), pitch, candidates);
    }

    private void measure(float[] samples, Track pitch, int firstFrame, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            int t = firstFrame + lane;
            periods[lane] =
                    format.sampleRate() / (pitch.present()[t] ? ExactMath.exp(pitch.values()[0][t]) : UNVOICED_HERTZ);
            centres[lane] = t * format.frameShiftSamples() + format.frameShiftSamples() / 2;
        }
        windows.transform(samples, centres, periods, here, lanes);
        envelope.estimate(here, periods, logAmplitude, lanes);
        melCepstra.fit(logAmplitude, cepstra, lanes);
        for (int lane = 0; lane < lanes; lane++) {
            centres[lane] += (int) Math.round(periods[lane]);
        }
        windows.transform(samples, centres, periods, periodLater, lanes);
        bandAperiodicity.estimate(here, periodLater, bands, lanes);
    }

    private static void copy(float[][] batch, float[][] whole, int first, int lanes) {
        for (int row = 0; row < whole.length; row++) {
            System.arraycopy(batch[row], 0, whole[row], first, lanes);
        }
    }
}
