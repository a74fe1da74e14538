package dev.escapement.stats.internal.inference;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;

/** Upper quantiles of Student's t. Hipparchus computes in pure Java, so they are the same on every processor. */
final class Student {
    private static final long NEARLY_NORMAL = 5_000;

    private Student() {}

    /** The value that t exceeds with probability {@code tail}. */
    static double quantile(double tail, long degreesOfFreedom) {
        double n = (double) degreesOfFreedom;
        if (degreesOfFreedom < NEARLY_NORMAL) {
            return -new TDistribution(n, 1e-14).inverseCumulativeProbability(tail);
        }
        // The incomplete beta function loses digits out here. Fisher's expansion: Abramowitz and Stegun, 26.7.5.
        double z = normalQuantile(tail);
        double square = z * z;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        return z * (1 + (first + (second + third / n) / n) / n);
    }

    /** The value that a standard normal exceeds with probability {@code tail}. */
    static double normalQuantile(double tail) {
        return Math.sqrt(2) * Erf.erfcInv(2 * tail);
    }
}
