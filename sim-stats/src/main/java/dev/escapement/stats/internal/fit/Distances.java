package dev.escapement.stats.internal.fit;

import dev.escapement.stats.internal.fit.law.CountLaw;
import dev.escapement.stats.internal.fit.law.FittedLaw;
import dev.escapement.stats.internal.sample.CompensatedSum;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * How far values lie from a law, by three measures.
 *
 * @param ks Kolmogorov and Smirnov's: the widest gap between the two distribution functions
 * @param andersonDarling the squared gaps, with more weight in the tails
 * @param chiSquare Pearson's, in cells of about equal probability
 */
public record Distances(double ks, double andersonDarling, double chiSquare) {
    private static final int MOST_CELLS = 30;
    private static final double SMALLEST_PROBABILITY = 1e-300;

    static Distances between(double[] sorted, FittedLaw law) {
        return law instanceof CountLaw counts ? ofCounts(sorted, counts) : ofMeasurements(sorted, law);
    }

    /** Moore's 2 n^0.4, if each cell then expects five values or more. */
    private static int cells(int n) {
        return (int) Math.max(2, Math.min(MOST_CELLS, Math.min(n / 5.0, 2 * FastMath.pow(n, 0.4))));
    }

    private static Distances ofMeasurements(double[] sorted, FittedLaw law) {
        int n = sorted.length;
        double[] cdf = Arrays.stream(sorted).map(law::cdf).toArray();
        int[] observed = new int[cells(n)];
        double ks = 0;
        for (int i = 0; i < n; i++) {
            ks = Math.max(ks, Math.max((i + 1.0) / n - cdf[i], cdf[i] - (double) i / n));
            observed[Math.min(observed.length - 1, (int) (cdf[i] * observed.length))]++;
        }
        double expected = (double) n / observed.length;
        double chiSquare = CompensatedSum.of(observed.length, cell -> pearson(observed[cell], expected));
        return new Distances(ks, andersonDarling(sorted, cdf, law), chiSquare);
    }

    /** Leaves out values at the very ends of the law's range, such as a uniform's own extremes, which would make it infinite. */
    private static double andersonDarling(double[] sorted, double[] cdf, FittedLaw law) {
        double lowest = law.lowest();
        double highest = law.highest();
        int from = (int) Arrays.stream(sorted).takeWhile(x -> x <= lowest).count();
        int to = (int) Arrays.stream(sorted).takeWhile(x -> x < highest).count();
        int n = to - from;
        double sum = CompensatedSum.of(n, rank -> {
            double below = cdf[from + rank];
            double above = below < 0.999 ? 1 - below : law.survival(sorted[from + rank]);
            return (2.0 * rank + 1) * log(below) + (2.0 * (n - rank) - 1) * log(above);
        });
        return n == 0 ? 0 : -n - sum / n;
    }

    private static double log(double probability) {
        return FastMath.log(Math.max(SMALLEST_PROBABILITY, probability));
    }

    /** With the Anderson-Darling statistic for counts of Choulakian, Lockhart and Stephens (1994). */
    private static Distances ofCounts(double[] sorted, CountLaw law) {
        int n = sorted.length;
        double[] probabilities = law.probabilities((int) sorted[n - 1]);
        double least = 1.0 / cells(n);
        double ks = 0;
        double andersonDarling = 0;
        double chiSquare = 0;
        double cdf = 0;
        int seen = 0;
        double cdfBeforeCell = 0;
        int seenBeforeCell = 0;
        for (int count = 0; count < probabilities.length; count++) {
            cdf += probabilities[count];
            while (seen < n && sorted[seen] == count) {
                seen++;
            }
            double gap = (double) seen / n - cdf;
            ks = Math.max(ks, Math.abs(gap));
            if (cdf > 0 && cdf < 1 - 1e-12) {
                andersonDarling += n * gap * gap * (probabilities[count] / cdf) / (1 - cdf);
            }
            if (cdf - cdfBeforeCell >= least && 1 - cdf >= least) {
                chiSquare += pearson(seen - seenBeforeCell, n * (cdf - cdfBeforeCell));
                cdfBeforeCell = cdf;
                seenBeforeCell = seen;
            }
        }
        return new Distances(ks, andersonDarling, chiSquare + pearson(n - seenBeforeCell, n * (1 - cdfBeforeCell)));
    }

    private static double pearson(int observed, double expected) {
        return (observed - expected) * (observed - expected) / expected;
    }
}
