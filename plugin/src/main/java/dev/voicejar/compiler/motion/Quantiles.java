package dev.voicejar.compiler.motion;

import java.util.Arrays;
import java.util.List;

/** Order statistics, which a tracker's slips do not move. */
final class Quantiles {
    private Quantiles() {}

    /** Returns the value nearest to having this share of at least one value below it. */
    static float of(float[] values, double share) {
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    static float of(List<Float> values, double share) {
        float[] all = new float[values.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = values.get(i);
        }
        return of(all, share);
    }
}
