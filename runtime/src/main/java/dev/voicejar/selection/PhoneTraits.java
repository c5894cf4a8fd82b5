package dev.voicejar.selection;

import dev.voicejar.model.AcousticModel;

/**
 * What a phone does to its neighbours.
 *
 * @param classes for each of voicing, kind, place, manner and lip shape, the class of each phone
 * @param differences how unlike each two phones look, from 0 to 1, row by row
 * @param means for each phone, the mean of each articulatory measure at its middle; empty if there is no motion
 * @param significance for each phone, the share of its variance that lies in each measure, scaled so that a weighted
 *     distance between two means is at most 1
 */
public record PhoneTraits(int phones, byte[] classes, float[] differences, float[] means, float[] significance) {
    public static final int CLASSES = 5;

    /** The classes, and then the two continuous visual costs. */
    public static final int COUNT = CLASSES + 2;

    public PhoneTraits {
        AcousticModel.expect("phone classes", CLASSES * phones, classes.length);
        AcousticModel.expect("phone differences", phones * phones, differences.length);
        AcousticModel.expect("significances", means.length, significance.length);
    }

    /** Returns the cost, by one trait, of a phone's having the neighbour {@code found} in place of {@code wanted}. */
    public float cost(int trait, int phone, int wanted, int found) {
        if (wanted == found) {
            return 0;
        }
        if (trait < CLASSES) {
            return classes[trait * phones + wanted] == classes[trait * phones + found] ? 0 : 1;
        }
        if (trait == CLASSES) {
            return differences[wanted * phones + found];
        }
        int measures = means.length / phones;
        float sum = 0;
        for (int j = 0; j < measures; j++) {
            sum += significance[phone * measures + j]
                    * Math.abs(means[wanted * measures + j] - means[found * measures + j]);
        }
        return sum;
    }
}
