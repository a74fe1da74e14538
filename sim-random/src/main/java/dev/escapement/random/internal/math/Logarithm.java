package dev.escapement.random.internal.math;

/**
 * The natural logarithm in plain arithmetic: the same digits everywhere, within 2 ulp, and quicker than
 * {@code StrictMath}'s. As in Tang's method, ln x = k ln 2 + ln c + ln(1 + r), with c from a table and r small.
 */
public final class Logarithm {
    private static final int ENTRIES = 256;
    private static final int EXPONENTS = 2048;
    private static final int DROPPED_BITS = 44;
    private static final long HALF_STEP = 1L << (DROPPED_BITS - 1);

    /** The table spans 0.75 to 1.5, so that nothing cancels for an argument near 1. */
    private static final long FIRST_CENTRE = Double.doubleToRawLongBits(0.75);

    private static final double LN_2 = 0.6931471805599453;
    private static final double[] LOG_OF_CENTRE = table();

    /** k ln 2, at k modulo the length. Looking it up is quicker than converting k to a double. */
    private static final double[] LOG_OF_POWER = powers();

    private Logarithm() {}

    /** The logarithm of any number. */
    public static double of(double x) {
        return x >= Double.MIN_NORMAL && x < 0x1p1023 ? ofOrdinary(x) : StrictMath.log(x);
    }

    /** ln(1 + x), accurate for a small x too. */
    public static double ofOnePlus(double x) {
        double sum = 1 + x;
        return sum > 0 && sum < 0x1p53 ? ofOrdinary(sum) + (x - (sum - 1)) / sum : of(sum);
    }

    /** The logarithm of a number known to lie between 2⁻¹⁰²² and 2¹⁰²³, as every uniform does. */
    public static double ofOrdinary(double x) {
        long rounded = (Double.doubleToRawLongBits(x) + HALF_STEP) & (-1L << DROPPED_BITS);
        double centre = Double.longBitsToDouble(rounded);
        long offset = rounded - FIRST_CENTRE;
        double coarse = LOG_OF_POWER[(int) (offset >>> 52) & (EXPONENTS - 1)]
                + LOG_OF_CENTRE[(int) (offset >>> DROPPED_BITS) & (ENTRIES - 1)];
        double r = (x - centre) / centre;
        double square = r * r;
        double series = (r * (1.0 / 3) - 0.5) + square * ((r * 0.2 - 0.25) - square * (1.0 / 6));
        return coarse + (r + square * series);
    }

    private static double[] powers() {
        double[] logs = new double[EXPONENTS];
        for (int k = -EXPONENTS / 2; k < EXPONENTS / 2; k++) {
            logs[k & (EXPONENTS - 1)] = k * LN_2;
        }
        return logs;
    }

    private static double[] table() {
        double[] logs = new double[ENTRIES];
        for (int i = 0; i < ENTRIES; i++) {
            logs[i] = StrictMath.log(Double.longBitsToDouble(FIRST_CENTRE + ((long) i << DROPPED_BITS)));
        }
        return logs;
    }
}
