package org.anserlin.internal.units;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one number formatter: a decimal point in every locale, no exponent and no negative zero. */
public final class Decimals {
    private Decimals() {}

    /** With exactly {@code places} decimals: {@code 1.50}. */
    public static String fixed(double value, int places) {
        return rounded(value, places).toPlainString();
    }

    /** With at most {@code places} decimals: {@code 1.5}. */
    public static String trimmed(double value, int places) {
        return rounded(value, places).stripTrailingZeros().toPlainString();
    }

    public static double round(double value, int places) {
        return rounded(value, places).doubleValue();
    }

    private static BigDecimal rounded(double value, int places) {
        double scaled = value * Math.pow(10, places);
        double nearest = Math.rint(scaled);
        // Away from a tie, the product's error cannot change the result, and the digits need not be printed first.
        if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) {
            return BigDecimal.valueOf((long) nearest, places);
        }
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }
}
