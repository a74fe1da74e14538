package dev.escapement.inventory.internal.stock;

import dev.escapement.api.Sim;
import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The times of demands that are known beforehand. In binary 0.1 + 0.2 is later than 0.3, so a receipt or a review that is
 * meant to meet a demand is moved onto it, where the order within an instant applies.
 */
final class DemandInstants {
    private final @Nullable Numbers listed;
    private final @Nullable Double first;
    /** 0 unless the gaps are constant. */
    private final double gap;

    DemandInstants(Arrivals demands) {
        Distribution every = demands.every();
        listed = demands.at();
        first = demands.first();
        gap = every != null && every.shape() == Distribution.Shape.CONSTANT ? every.mean() : 0;
    }

    /** The time of the demand from which only rounding separates a time; if there is none, that time. */
    double align(double time) {
        double demand =
                listed != null ? firstFrom(listed, time * (1 - Sim.SAME_INSTANT)) : gap > 0 ? nearestBeat(time) : time;
        return Math.abs(demand - time) <= Sim.SAME_INSTANT * time ? demand : time;
    }

    private double nearestBeat(double time) {
        double origin = first == null ? 0 : first;
        return origin + Math.rint((time - origin) / gap) * gap;
    }

    private static double firstFrom(Numbers times, double earliest) {
        int low = 0;
        int high = times.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times.get(middle) < earliest) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < times.size() ? times.get(low) : Double.POSITIVE_INFINITY;
    }
}
