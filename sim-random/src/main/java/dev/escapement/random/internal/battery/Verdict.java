package dev.escapement.random.internal.battery;

import dev.escapement.random.internal.math.IncompleteGamma;

/**
 * The outcome of one test.
 *
 * @param test its name in the results, such as {@code serial_2}
 * @param subject what it looks at, in a few words
 * @param pValue the chance of a statistic at least this large; NaN for the spectral test, which draws nothing
 */
public record Verdict(String test, String subject, double statistic, double pValue, boolean passed) {
    /** A test fails in either tail, since numbers can be too even to be random. */
    public static final double LEVEL = 0.001;

    static Verdict ofChiSquare(String test, String subject, double statistic, int degreesOfFreedom) {
        double p = IncompleteGamma.tails(degreesOfFreedom / 2.0, statistic / 2).upper();
        return new Verdict(test, subject, statistic, p, p >= LEVEL && p <= 1 - LEVEL);
    }
}
