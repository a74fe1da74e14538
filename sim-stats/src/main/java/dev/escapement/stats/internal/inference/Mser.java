package dev.escapement.stats.internal.inference;

import dev.escapement.stats.internal.summary.Moments;
import java.util.stream.IntStream;

/**
 * The marginal standard error rule on batches of five (White, 1997; Spratt, 1998): the warm-up ends where dropping
 * more would widen the interval of what is left.
 */
public final class Mser {
    private static final int BATCH = 5;

    private Mser() {}

    /**
     * How many points to drop from a series whose points are {@code sums[i] / weights[i]}: half at most, as the rule is
     * erratic on a short remainder. Points without weight are passed over.
     */
    public static int truncation(double[] sums, double[] weights) {
        int[] points =
                IntStream.range(0, sums.length).filter(i -> weights[i] > 0).toArray();
        int batches = points.length / BATCH;
        Moments kept = new Moments();
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int batch = batches - 1; batch >= 0; batch--) {
            double sum = 0;
            double weight = 0;
            for (int i = batch * BATCH; i < (batch + 1) * BATCH; i++) {
                sum += sums[points[i]];
                weight += weights[points[i]];
            }
            kept.add(sum / weight);
            // Below this floor a variance is rounding noise, and the series is flat.
            double noise = 1e-20 * kept.mean() * kept.mean();
            double marginalError = Math.max(kept.meanSquare(), noise) / (double) kept.count();
            if (batch <= batches / 2 && marginalError <= least) {
                least = marginalError;
                best = batch;
            }
        }
        return best == 0 ? 0 : points[best * BATCH];
    }
}
