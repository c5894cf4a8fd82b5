package dev.voicejar.dsp;

/**
 * Exponential and logarithm from additions and multiplications alone. Unlike {@link Math}'s they are the same
 * everywhere, and they are several times as quick as {@link StrictMath}'s. The relative error is below 1e-10.
 */
public final class ExactMath {
    private static final double LN2 = 0.6931471805599453;
    private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

    /** The least difference between two logarithms at which the smaller no longer counts in their sum. */
    private static final int NEGLIGIBLE = 18;

    private ExactMath() {}

    /** Rises from 0 to 1 as its argument does, with no corner at either end. */
    public static float ease(double share) {
        float x = (float) Math.max(0, Math.min(share, 1));
        return x * x * (3 - 2 * x);
    }

    /** Returns e^x; 0 below -700, and e^700 above 700. */
    public static double exp(double x) {
        if (x < -700) {
            return 0;
        }
        double bounded = Math.min(x, 700);
        double twos = Math.rint(bounded * (1 / LN2));
        double r = bounded - twos * LN2;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (1 + r) + r2 * (1. / 2 + r * (1. / 6));
        double middle = (1. / 24 + r * (1. / 120)) + r2 * (1. / 720 + r * (1. / 5040));
        double high = 1. / 40320 + r * (1. / 362880);
        return (low + r4 * (middle + r4 * high)) * Double.longBitsToDouble(((long) twos + 1023) << 52);
    }

    /** Returns the natural logarithm of a positive, finite, normal number. */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long twos = (bits - SQRT_HALF_BITS) >> 52;
        double mantissa = Double.longBitsToDouble(bits - (twos << 52));
        double s = (mantissa - 1) / (mantissa + 1);
        double s2 = s * s;
        double s4 = s2 * s2;
        double series = (1 + s2 * (1. / 3)) + s4 * ((1. / 5 + s2 * (1. / 7)) + s4 * (1. / 9 + s2 * (1. / 11)));
        return twos * LN2 + 2 * s * series;
    }

    /** Returns log(e^a + e^b). Either may be negative infinity. */
    public static double logAdd(double a, double b) {
        double larger = a > b ? a : b;
        double gap = Math.abs(a - b);
        if (!(gap < NEGLIGIBLE)) {
            return larger;
        }
        int step = (int) (gap * Softplus.STEPS + 0.5);
        double offset = gap - step * (1.0 / Softplus.STEPS);
        double[] terms = Softplus.TERMS;
        return larger + terms[3 * step] + offset * (terms[3 * step + 1] + offset * terms[3 * step + 2]);
    }

    /** The first three Taylor terms of log(1 + e^-x) at even steps of x, which give it to within 1e-8. */
    private static final class Softplus {
        static final int STEPS = 64;
        static final double[] TERMS = new double[3 * (STEPS * NEGLIGIBLE + 1)];

        static {
            for (int step = 0; 3 * step < TERMS.length; step++) {
                double smaller = exp(-(double) step / STEPS);
                double share = smaller / (1 + smaller);
                TERMS[3 * step] = log(1 + smaller);
                TERMS[3 * step + 1] = -share;
                TERMS[3 * step + 2] = share * (1 - share) / 2;
            }
        }
    }
}
