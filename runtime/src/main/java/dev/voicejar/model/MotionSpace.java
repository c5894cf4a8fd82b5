package dev.voicejar.model;

import dev.voicejar.dsp.Lanes;
import java.util.List;

/**
 * What the scores of {@link StreamKind#MOTION} mean: channels = mean + sum of score times axis.
 *
 * @param timeColumn what the corpus calls its column of time
 * @param framesPerSecond the corpus's own rate
 * @param axes {@code [component][channel]}
 * @param markers the channels that are points in space; the 68 of a face are in their customary order
 */
public record MotionSpace(
        String timeColumn,
        float framesPerSecond,
        List<String> channels,
        float[] mean,
        float[][] axes,
        List<Marker> markers,
        List<Measure> measures) {
    /** A point, by the numbers of its channels; {@code z} is -1 in a plane. */
    public record Marker(String name, int x, int y, int z) {}

    /** A quantity such as {@code lipOpening}, in the corpus's unit: mean + sum of score times weight. */
    public record Measure(String name, float mean, float[] weights) {
        public float of(Track scores, int frame) {
            float value = mean;
            for (int k = 0; k < weights.length; k++) {
                value += weights[k] * scores.values()[k][frame];
            }
            return value;
        }
    }

    public MotionSpace {
        AcousticModel.expect("means", channels.size(), mean.length);
        for (float[] axis : axes) {
            AcousticModel.expect("values in an axis", mean.length, axis.length);
        }
        for (Measure measure : measures) {
            AcousticModel.expect("weights", axes.length, measure.weights().length);
        }
        for (Marker marker : markers) {
            if (Math.min(Math.min(marker.x(), marker.y()), marker.z() + 1) < 0
                    || Math.max(Math.max(marker.x(), marker.y()), marker.z()) >= mean.length) {
                throw new IllegalArgumentException(marker.name() + " has no channels");
            }
        }
    }

    /** Returns the channels at one frame of scores. */
    public float[] channelsAt(Track scores, int frame) {
        float[] values = mean.clone();
        for (int k = 0; k < axes.length; k++) {
            Lanes.addScaled(values, scores.values()[k][frame], axes[k], values.length);
        }
        return values;
    }
}
