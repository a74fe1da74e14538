package dev.escapement.stats.internal.sample;

import dev.escapement.api.input.Numbers;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * How values resemble those that came before them.
 *
 * @param byLag from lag 1; none for fewer than two different values
 * @param noise independent values stay within this distance of 0, at each lag 19 times in 20
 * @param pValue of the hypothesis that the values are independent; 1 if they are too few to tell
 */
public record Autocorrelations(Numbers byLag, double noise, double pValue) {
    private static final int MOST_LAGS = 10;
    private static final int FEWEST_TESTED = 8;
    private static final double LEVEL = 0.01;

    /**
     * Tests lag 1 alone, where dependence mostly shows, and all lags together (Ljung and Box, 1978). The smaller of the
     * two p-values is doubled.
     */
    public static Autocorrelations of(Sample sample) {
        int n = sample.size();
        int lags = sample.min() == sample.max() ? 0 : Math.max(1, Math.min(MOST_LAGS, n / 5));
        double[] byLag = IntStream.rangeClosed(1, lags)
                .mapToDouble(sample::autocorrelation)
                .toArray();
        double pValue = lags == 0 || n < FEWEST_TESTED
                ? 1
                : Math.min(1, 2 * Math.min(ljungBox(byLag, 1, n), ljungBox(byLag, lags, n)));
        return new Autocorrelations(Numbers.of(byLag), 1.96 / Math.sqrt(n), pValue);
    }

    private static double ljungBox(double[] byLag, int lags, double n) {
        double statistic = n * (n + 2) * CompensatedSum.of(lags, i -> byLag[i] * byLag[i] / (n - i - 1));
        return Gamma.regularizedGammaQ(lags / 2.0, statistic / 2);
    }

    /** NaN for fewer than two different values. */
    public double lagOne() {
        return byLag.size() == 0 ? Double.NaN : byLag.get(0);
    }

    /** Whether independent values would correlate so strongly less than once in a hundred times. */
    public boolean showDependence() {
        return pValue < LEVEL;
    }

    /** The lag with the correlation farthest from 0. */
    public int strongestLag() {
        return IntStream.rangeClosed(1, byLag.size())
                .boxed()
                .max(Comparator.comparingDouble(lag -> Math.abs(byLag.get(lag - 1))))
                .orElse(1);
    }
}
