package dev.escapement.inventory.internal.theory;

import dev.escapement.inventory.internal.policy.InventoryParameters;
import java.util.Optional;

/**
 * Continuous review with Poisson unit demand, a constant lead time and a backlog. The position is uniform on r + 1 to r + Q,
 * and the level is the position one lead time earlier less the demand since (Hadley and Whitin, 1963).
 */
final class PoissonLots {
    private static final double MOST_LEAD_TIME_DEMAND = 1e8;

    private PoissonLots() {}

    static Optional<LongRun> longRun(InventoryParameters parameters, WholePositions positions) {
        double rate = parameters.demands().meanRate();
        double mean = rate * parameters.leadTime().mean();
        if (parameters.leadTime().min() != parameters.leadTime().max() || mean > MOST_LEAD_TIME_DEMAND) {
            return Optional.empty();
        }
        int least = (int) Math.max(0, mean - reach(mean));
        double[] chances = poisson(mean, least);
        double onHand = 0;
        double backlog = 0;
        double emptyShare = 0;
        double cycleService = 0;
        for (int i = 0; i < chances.length; i++) {
            // Given this lead-time demand, the level is uniform from above low up to high.
            double low = positions.trigger() - least - i;
            double high = positions.top() - least - i;
            double chance = chances[i] / positions.span();
            onHand += chance * (sumUpTo(high) - sumUpTo(low));
            backlog += chance * (sumUpTo(-low - 1) - sumUpTo(-high - 1));
            emptyShare += chance * (Math.min(high, 0) - Math.min(low, 0));
            cycleService += low >= 0 ? chances[i] : 0;
        }
        // Poisson demands see time averages, and Little's law gives the wait of those that find nothing.
        return Optional.of(new LongRun(
                "(r, Q) with Poisson demand",
                rate,
                rate / positions.span(),
                onHand,
                backlog,
                mean,
                Math.max(0, 1 - emptyShare),
                Math.min(1, cycleService),
                backlog / (rate * emptyShare)));
    }

    /** Further from the mean than this, the Poisson probabilities add up to less than 1e-30. */
    private static double reach(double mean) {
        return 12 * Math.sqrt(mean) + 50;
    }

    /** The probabilities from {@code least} on. They are built outwards from the mode, as exp(−mean) may underflow. */
    private static double[] poisson(double mean, int least) {
        double[] chances = new double[(int) (mean + reach(mean)) - least];
        int mode = (int) mean - least;
        chances[mode] = 1;
        for (int i = mode + 1; i < chances.length; i++) {
            chances[i] = chances[i - 1] * mean / (least + i);
        }
        for (int i = mode; i > 0; i--) {
            chances[i - 1] = chances[i] * (least + i) / mean;
        }
        double total = 0;
        for (double chance : chances) {
            total += chance;
        }
        for (int i = 0; i < chances.length; i++) {
            chances[i] /= total;
        }
        return chances;
    }

    /** 1 + 2 + … + n; 0 if n is not positive. */
    private static double sumUpTo(double n) {
        return n > 0 ? n * (n + 1) / 2 : 0;
    }
}
