package dev.escapement.engine.internal.schedule;

/** The clock of one replication. Only the {@link EventLoop} moves it. */
public final class Now {
    /** Two times this close, relatively, are one instant where an event meets a tick, the warm-up or the end. */
    public static final double TOLERANCE = 1e-12;

    double time;

    /** When the present event was due: under a fixed increment, up to a tick before the time. */
    double due;

    public double time() {
        return time;
    }

    /** The earliest time that counts as {@code instant}. */
    public static double justBefore(double instant) {
        return instant * (1 - TOLERANCE);
    }
}
