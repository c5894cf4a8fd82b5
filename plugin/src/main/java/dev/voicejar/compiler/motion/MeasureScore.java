package dev.voicejar.compiler.motion;

import dev.voicejar.format.SectionReader;
import dev.voicejar.format.SectionWriter;
import dev.voicejar.model.MotionSpace;
import dev.voicejar.model.Track;
import java.util.Arrays;
import java.util.List;

/**
 * How a measure of the mouth that is generated at the recordings' own durations follows the filmed one, in words.
 *
 * @param correlation the mean of the clips' own
 * @param error the root mean square, in the corpus's unit
 * @param range the generated deviation within a clip over the filmed
 * @param filmed one clip's track, to show
 */
public record MeasureScore(
        String name, float correlation, float error, float range, float[] filmed, float[] generated) {
    /** A clip as it was filmed and as it is generated, and the frames to compare. */
    record Pair(Track filmed, Track generated, int[] frames) {}

    static MeasureScore of(MotionSpace.Measure measure, List<Pair> clips) {
        double correlations = 0;
        double errors = 0;
        double filmedScatter = 0;
        double generatedScatter = 0;
        long frames = 0;
        for (Pair clip : clips) {
            double[] real = values(measure, clip.filmed(), clip.frames());
            double[] made = values(measure, clip.generated(), clip.frames());
            for (int i = 0; i < real.length; i++) {
                errors += (real[i] - made[i]) * (real[i] - made[i]);
            }
            frames += real.length;
            filmedScatter += scatter(real, real);
            generatedScatter += scatter(made, made);
            correlations += scatter(real, made) / Math.sqrt(scatter(real, real) * scatter(made, made) + 1e-60);
        }
        return new MeasureScore(
                measure.name(),
                (float) (correlations / clips.size()),
                (float) Math.sqrt(errors / frames),
                (float) Math.sqrt(generatedScatter / filmedScatter),
                track(measure, clips.get(0).filmed()),
                track(measure, clips.get(0).generated()));
    }

    void write(SectionWriter out) {
        out.putString(name).putFloat(correlation).putFloat(error).putFloat(range);
        out.putFloats(filmed).putFloats(generated);
    }

    static MeasureScore read(SectionReader in) {
        return new MeasureScore(
                in.getString(), in.getFloat(), in.getFloat(), in.getFloat(), in.getFloats(), in.getFloats());
    }

    private static float[] track(MotionSpace.Measure measure, Track scores) {
        float[] track = new float[scores.frames()];
        for (int t = 0; t < track.length; t++) {
            track[t] = scores.present()[t] ? measure.of(scores, t) : Float.NaN;
        }
        return track;
    }

    private static double[] values(MotionSpace.Measure measure, Track scores, int[] frames) {
        return Arrays.stream(frames).mapToDouble(t -> measure.of(scores, t)).toArray();
    }

    private static double scatter(double[] a, double[] b) {
        double meanA = Arrays.stream(a).reduce(0, Double::sum) / a.length;
        double meanB = Arrays.stream(b).reduce(0, Double::sum) / b.length;
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }
        return sum;
    }
}
