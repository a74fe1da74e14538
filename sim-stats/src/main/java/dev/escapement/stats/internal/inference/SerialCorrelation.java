package dev.escapement.stats.internal.inference;

import java.util.Arrays;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Whether neighbours in a series resemble each other, by the rank version of von Neumann's ratio (Bartels, 1982). Ranks
 * keep the test's level for skewed values such as the batch means of a queue.
 *
 * @param lagOne the correlation of neighbouring ranks
 * @param score standard normal if the values are independent
 */
public record SerialCorrelation(double lagOne, double score) {
    private static final SerialCorrelation UNTESTABLE = new SerialCorrelation(0, 0);

    /** Tests a series. One that is short, or so full of ties that two neighbours would decide it, shows nothing. */
    public static SerialCorrelation of(double[] series) {
        double n = series.length;
        if (n < 8 || Arrays.stream(series).distinct().count() < series.length / 2) {
            return UNTESTABLE;
        }
        double[] ranks = new NaturalRanking().rank(series);
        double spread = 0;
        double steps = 0;
        for (int i = 0; i < ranks.length; i++) {
            double distance = ranks[i] - (n + 1) / 2;
            double step = i == 0 ? 0 : ranks[i] - ranks[i - 1];
            spread += distance * distance;
            steps += step * step;
        }
        double variance = 4 * (n - 2) * (5 * n * n - 2 * n - 9) / (5 * n * (n + 1) * (n - 1) * (n - 1));
        return new SerialCorrelation(1 - steps / spread / 2, (2 - steps / spread) / Math.sqrt(variance));
    }

    /** Whether independent values would be so alike with less than that probability. */
    public boolean isSignificant(double level) {
        return score > Student.normalQuantile(level);
    }
}
