package dev.voicejar.speech;

import java.math.BigDecimal;

/** Writes seconds the same way in every locale and on every JDK. */
final class Decimals {
    private Decimals() {}

    /** Returns a number to the millionth, with no exponent and no trailing zeros. */
    static String of(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }
}
