package dev.escapement.random.internal.composite;

import dev.escapement.random.internal.discrete.GuideTable;
import dev.escapement.random.internal.law.Law;
import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The distribution function of a random sum, on 262,144 evenly spaced points. The term is rounded to the points, and the
 * sum's Fourier transform is the count's generating function of the term's. Whole terms that fit the points are exact.
 */
final class Lattice {
    private static final int POINTS = 1 << 18;

    /** A count with more values than this is rounded to every second value, or third, and so on. */
    private static final int MOST_COUNTS = 2048;

    /** About this share of the sums may fall beyond the last point. */
    private static final double LOST = 1e-6;

    private final double min;
    private final double max;
    private final boolean whole;
    private final double step;

    /** The lowest point, in steps from 0. */
    private final long first;

    /** The chance of a sum of nothing but zeros, which is kept apart because it is no part of any cell. */
    private final double atZero;

    /** Over the other sums. */
    private final GuideTable cells;

    Lattice(Law number, Law term, Law sum) {
        min = sum.min();
        max = sum.max();
        whole = sum.isWhole();
        double rare = LOST / Math.max(1, number.mean());
        double lowestTerm = term.quantile(rare);
        double highestTerm = term.upperQuantile(rare);
        double spread = Math.sqrt(number.upperQuantile(LOST) * term.variance());
        double fewest = number.quantile(LOST) * term.mean();
        double most = number.upperQuantile(LOST) * term.mean();
        double low = Math.max(min, Math.min(fewest, most) - 6 * spread + Math.min(0, lowestTerm - term.mean()));
        double high = Math.min(max, Math.max(fewest, most) + 6 * spread + Math.max(0, highestTerm - term.mean()));
        step = roundStep((high - low) / (POINTS - 8), whole);
        first = (long) Math.floor(low / step) - 2;

        double zeroTerm = Window.of(term, 0, 0).probability();
        Counts counts = new Counts(number);
        atZero = counts.generate(zeroTerm, 0)[0];
        double[] sums = compound(counts, rounded(term, lowestTerm, highestTerm));
        sums[0] -= atZero;
        double[] weights = new double[POINTS];
        Arrays.setAll(weights, i -> Math.max(Double.MIN_NORMAL, sums[Math.floorMod(first + i, POINTS)]));
        cells = new GuideTable(weights);
    }

    double cdf(double x) {
        return (x >= 0 ? atZero : 0) + (1 - atZero) * cellsUpTo(x);
    }

    double quantile(double p) {
        double negative = (1 - atZero) * cellsUpTo(0);
        if (p > negative && p <= negative + atZero) {
            return 0;
        }
        double share = Math.min(1, (p > negative ? p - atZero : p) / (1 - atZero));
        int cell = cells.firstReaching(share);
        double before = cells.before(cell);
        double inCell = cells.before(cell + 1) - before;
        double value = start(cell) + (inCell > 0 ? (share - before) / inCell : 0) * (end(cell) - start(cell));
        return whole && step == 1 ? (double) (first + cell) : inRange(whole ? Math.rint(value) : value);
    }

    private double cellsUpTo(double x) {
        double edge = whole ? Math.floor(x) + 0.5 : x;
        double place = Math.floor(edge / step + 0.5) - (double) first;
        if (place < 0 || place >= POINTS) {
            return place < 0 ? 0 : 1;
        }
        int cell = (int) place;
        double width = end(cell) - start(cell);
        double within = width > 0 ? Math.max(0, Math.min(1, (edge - start(cell)) / width)) : 0;
        return cells.before(cell) + within * (cells.before(cell + 1) - cells.before(cell));
    }

    private double start(int cell) {
        double edge = ((double) (first + cell) - 0.5) * step;
        return whole ? edge : inRange(edge);
    }

    private double end(int cell) {
        return start(cell + 1);
    }

    private double inRange(double x) {
        return Math.max(min, Math.min(max, x));
    }

    /** The next of 1, 2, 5, 10, … so that the round amounts that people type fall on points. */
    private static double roundStep(double least, boolean whole) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        double step = least <= 2 * power ? 2 * power : least <= 5 * power ? 5 * power : 10 * power;
        return whole ? Math.max(1, step) : step;
    }

    /** The term's probabilities at the points, taken round a circle, and nudged so that rounding keeps its mean. */
    private double[] rounded(Law term, double lowest, double highest) {
        long from = Math.round(lowest / step);
        double[] chances = new double[(int) Math.min(POINTS - 1, Math.round(highest / step) - from) + 1];
        double below = 0;
        double mean = 0;
        for (int i = 0; i < chances.length; i++) {
            double point = (double) (from + i);
            double upTo = i == chances.length - 1 ? 1 : term.cdf((point + 0.5) * step);
            chances[i] = upTo - below;
            mean += chances[i] * point;
            below = upTo;
        }
        double nudge = whole && step == 1 ? 0 : Math.max(-1, Math.min(1, term.mean() / step - mean));
        double[] circle = new double[POINTS];
        for (int i = 0; i < chances.length; i++) {
            circle[Math.floorMod(from + i, POINTS)] += chances[i] * (1 - Math.abs(nudge));
            circle[Math.floorMod(from + i + (nudge < 0 ? -1 : 1), POINTS)] += chances[i] * Math.abs(nudge);
        }
        return circle;
    }

    private static double[] compound(Counts counts, double[] term) {
        double[][] wave = {term, new double[POINTS]};
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i <= POINTS / 2; i++) {
            double[] value = counts.generate(wave[0][i], wave[1][i]);
            // The probabilities are real, so the upper half mirrors the lower.
            int mirror = (POINTS - i) % POINTS;
            wave[0][mirror] = value[0];
            wave[1][mirror] = -value[1];
            wave[0][i] = value[0];
            wave[1][i] = value[1];
        }
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.INVERSE);
        return wave[0];
    }

    /** The probabilities of the counts {@code fewest}, {@code fewest + stride}, … */
    private static final class Counts {
        private final long fewest;
        private final long stride;
        private final double[] chances;

        Counts(Law number) {
            fewest = (long) number.quantile(1e-12);
            long span = (long) number.upperQuantile(1e-12) - fewest;
            stride = (span / MOST_COUNTS) + 1;
            chances = new double[(int) (span / stride) + 1];
            double below = 0;
            for (int i = 0; i < chances.length; i++) {
                double upTo = i == chances.length - 1 ? 1 : number.cdf((double) (fewest + i * stride + stride / 2));
                chances[i] = upTo - below;
                below = upTo;
            }
        }

        /** The generating function E[zᴺ] at a complex z, as its real and imaginary parts. */
        double[] generate(double real, double imaginary) {
            double[] z = {real, imaginary};
            double[] factor = power(z, stride);
            double[] power = power(z, fewest);
            double[] sum = new double[2];
            for (int i = 0; i < chances.length && Math.abs(power[0]) + Math.abs(power[1]) > 1e-18; i++) {
                sum[0] += chances[i] * power[0];
                sum[1] += chances[i] * power[1];
                multiply(power, factor);
            }
            return sum;
        }

        private static double[] power(double[] z, long exponent) {
            double[] result = {1, 0};
            double[] square = z.clone();
            for (long left = exponent; left > 0; left /= 2) {
                if (left % 2 == 1) {
                    multiply(result, square);
                }
                multiply(square, square);
            }
            return result;
        }

        private static void multiply(double[] product, double[] by) {
            double real = product[0] * by[0] - product[1] * by[1];
            product[1] = product[0] * by[1] + product[1] * by[0];
            product[0] = real;
        }
    }
}
