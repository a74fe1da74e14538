package dev.escapement.stats.internal.fit.law;

import dev.escapement.stats.internal.sample.CompensatedSum;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/** The steps that the estimates have in common. */
final class Estimation {
    private static final int MOST_STEPS = 200;
    private static final double TOLERANCE = 1e-13;

    private Estimation() {}

    static double mean(double[] values) {
        return CompensatedSum.of(values.length, i -> values[i]) / values.length;
    }

    /** By n, as maximum likelihood has it. */
    static double variance(double[] values, double mean) {
        return CompensatedSum.of(values.length, i -> (values[i] - mean) * (values[i] - mean)) / values.length;
    }

    /** ln(x / reference), with its digits kept when the two are close. */
    static double logRatio(double x, double reference) {
        double excess = (x - reference) / reference;
        return Math.abs(excess) < 0.01 ? FastMath.log1p(excess) : FastMath.log(x) - FastMath.log(reference);
    }

    /**
     * The positive root of a rising function: bracketed by doubling from a guess, then closed in on by the Illinois
     * method (Dowell and Jarratt, 1971).
     */
    static double root(DoubleUnaryOperator rising, double guess) {
        double a = guess;
        double atA = rising.applyAsDouble(a);
        double factor = atA < 0 ? 1.1 : 1 / 1.1;
        double b = a * factor;
        double atB = rising.applyAsDouble(b);
        while ((atA < 0) == (atB < 0) && b > 1e-290 && b < 1e290) {
            a = b;
            atA = atB;
            factor = Math.max(0x1p-8, Math.min(0x1p8, factor * factor));
            b *= factor;
            atB = rising.applyAsDouble(b);
        }
        if ((atA < 0) == (atB < 0)) {
            return b;
        }
        for (int step = 0; step < MOST_STEPS && atB != 0 && Math.abs(b - a) > TOLERANCE * b; step++) {
            double next = b - (b - a) * (atB / (atB - atA));
            if (Math.abs(next - b) < TOLERANCE * b / 100) {
                return next;
            }
            double atNext = rising.applyAsDouble(next);
            if ((atNext < 0) == (atB < 0)) {
                atA /= 2;
            } else {
                a = b;
                atA = atB;
            }
            b = next;
            atB = atNext;
        }
        return b;
    }
}
