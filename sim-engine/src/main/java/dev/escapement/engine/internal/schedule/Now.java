package dev.escapement.engine.internal.schedule;

import dev.escapement.api.Sim;

/** The clock of one replication. Only the {@link EventLoop} moves it. */
public final class Now {
    double time;

    /** When the present event was due: under a fixed increment, up to a tick before the time. */
    double due;

    public double time() {
        return time;
    }

    /** The earliest time that counts as {@code instant}. */
    public static double justBefore(double instant) {
        return instant * (1 - Sim.SAME_INSTANT);
    }
}
