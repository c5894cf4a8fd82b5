package dev.voicejar.analysis;

import dev.voicejar.dsp.Lanes;
import dev.voicejar.dsp.Resampler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Brings recordings made in different ways to one sample rate and one level, with no rumble. */
public final class Conditioning {
    /** The RMS of active speech, 23 dB below full scale. It leaves room for the peaks of synthetic speech. */
    private static final double SPEECH_RMS = 0.07;

    /** Below the last bit of any recording: there is nothing to turn up. */
    private static final double SILENT_POWER = 1e-16;

    private static final double RUMBLE_HERTZ = 25;

    /** Blocks count as active down to this share of the power of the loud ones. */
    private static final double ACTIVE_SHARE = 0.01;

    private final int sampleRate;
    private final Map<Integer, Resampler> resamplers = new ConcurrentHashMap<>();

    public Conditioning(int sampleRate) {
        this.sampleRate = sampleRate;
    }

    /** Returns a copy of a recording that is filtered and levelled. */
    public float[] apply(float[] sound, int soundRate) {
        float[] samples = filter(sound, soundRate);
        level(samples);
        return samples;
    }

    /** Returns a copy of a recording at the one sample rate, with no rumble. */
    public float[] filter(float[] sound, int soundRate) {
        if (soundRate != sampleRate && !resamplers.containsKey(soundRate)) {
            resamplers.put(soundRate, Resampler.fullBand(soundRate, sampleRate));
        }
        Resampler resampler = resamplers.get(soundRate);
        float[] samples = resampler == null ? sound.clone() : resampler.apply(sound);
        highPass(samples, RUMBLE_HERTZ / sampleRate);
        return samples;
    }

    /** Brings filtered samples to the one level, in place, and returns the factor that it took. */
    public float level(float[] samples) {
        double power = activePower(samples);
        float gain = power > SILENT_POWER ? (float) (SPEECH_RMS / Math.sqrt(power)) : 1;
        Lanes.affine(samples, gain, samples, 0, samples.length);
        return gain;
    }

    /** A second-order Butterworth filter, in place, that starts at rest on the first sample. */
    static void highPass(float[] samples, double cyclesPerSample) {
        double k = StrictMath.tan(Math.PI * cyclesPerSample);
        double gain = 1 / (1 + Math.sqrt(2) * k + k * k);
        double a1 = 2 * (k * k - 1) * gain;
        double a2 = (1 - Math.sqrt(2) * k + k * k) * gain;
        double x1 = samples.length > 0 ? samples[0] : 0;
        double x2 = x1;
        double y1 = 0;
        double y2 = 0;
        for (int n = 0; n < samples.length; n++) {
            // The tiny constant keeps digital silence from decaying into denormal numbers, which are slow.
            double y = gain * (samples[n] - 2 * x1 + x2) + 1e-15 - a2 * y2 - a1 * y1;
            x2 = x1;
            x1 = samples[n];
            y2 = y1;
            y1 = y;
            samples[n] = (float) y;
        }
    }

    private double activePower(float[] samples) {
        int block = sampleRate / 50;
        double[] powers = new double[samples.length / block + 1];
        for (int b = 0; b < powers.length; b++) {
            for (int n = b * block; n < Math.min((b + 1) * block, samples.length); n++) {
                powers[b] += samples[n] * samples[n];
            }
        }
        // The mean and the threshold settle together, however much silence there is.
        double mean = 0;
        for (int round = 0; round < 4; round++) {
            double threshold = ACTIVE_SHARE * mean;
            double sum = 0;
            int count = 0;
            for (double power : powers) {
                if (power >= threshold) {
                    sum += power;
                    count++;
                }
            }
            mean = sum / count;
        }
        return mean / block;
    }
}
