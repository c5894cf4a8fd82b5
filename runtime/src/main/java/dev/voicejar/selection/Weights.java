package dev.voicejar.selection;

/**
 * What selection minimises: {@code target + acousticJoin * acoustic + visualJoin * visual}.
 *
 * @param features for each {@link UnitDatabase#kind}, the weight of each feature of the {@link TargetCost}; a kind's
 *     weights sum to 1, and an eliminated feature has 0
 */
public record Weights(float[] features, float acousticJoin, float visualJoin) {
    /** The distance, in the steps of a point, that costs 1. */
    private static final float FAR = 320;

    /** What any join costs, as a distance: no two recordings meet exactly. */
    private static final int LEAST = 8;

    /** What a join costs more between two phones, where the sound moves fast and alignment is least sure. */
    private static final int BETWEEN_PHONES = 16;

    private static final int WRONG_VOICING = 24;
    private static final int PITCH_WEIGHT = 2;

    /** A gap in the largest principal component of this many steps, its standard deviation, costs 1. */
    private static final float FAR_IN_MOTION = 28;

    /** Returns a cost below which no join lies. */
    float leastJoinCost() {
        return acousticJoin * LEAST / FAR;
    }

    /** Returns how audible and how visible it is to go on from the end of one half with the start of another. */
    float joinCost(UnitDatabase units, int before, int after) {
        byte[] points = units.halves().points();
        int width = units.scale().width();
        int end = 2 * (before + 1) * width;
        int start = 2 * after * width;
        int a = points[end + PointScale.PITCH];
        int b = points[start + PointScale.PITCH];
        float acoustic = (after % 2 == 0 ? LEAST + BETWEEN_PHONES : LEAST)
                + (float) Math.sqrt(
                        PointScale.distance(points, end, points, start, PointScale.SPECTRUM, PointScale.MOTION))
                + Math.abs(points[end + PointScale.ENERGY] - points[start + PointScale.ENERGY])
                + ((a == PointScale.UNVOICED) != (b == PointScale.UNVOICED)
                        ? WRONG_VOICING
                        : PITCH_WEIGHT * Math.abs(a - b));
        float visual = 0;
        for (int d = PointScale.MOTION; d < width; d++) {
            int gap = points[end + d] - points[start + d];
            visual += units.motionWeights()[d - PointScale.MOTION] * (gap * gap);
        }
        return acousticJoin * acoustic / FAR + visualJoin * visual / (FAR_IN_MOTION * FAR_IN_MOTION);
    }
}
