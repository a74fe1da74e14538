package dev.escapement.engine.internal.simulation;

import dev.escapement.engine.internal.schedule.Now;

/** Periods lie on multiples of their length, so that they are the hours of the day whatever the warm-up. */
public final class Periods {
    private Periods() {}

    /** The number, from 0, of the period in which observation begins. */
    public static long first(double warmup, double length) {
        return (long) (warmup / Now.justBefore(length));
    }
}
