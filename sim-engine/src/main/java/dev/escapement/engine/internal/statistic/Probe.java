package dev.escapement.engine.internal.statistic;

import dev.escapement.stats.internal.summary.Curve;

/**
 * Something that looks at a statistic's values. A probe that needs only some of them sleeps in between, and a statistic
 * whose probes all sleep pays one comparison.
 */
interface Probe {
    double AWAKE = Double.NEGATIVE_INFINITY;

    /**
     * Sees an observation, or a level that has just ended. It may be called while asleep.
     *
     * @param weight 1 for an observation; for a level, the time for which it lasted, which is above 0
     * @return the time before which it needs to see nothing more
     */
    double observe(double value, double weight, double now);

    /** Sees the curve that a level follows from now on. */
    void observe(Curve curve);
}
