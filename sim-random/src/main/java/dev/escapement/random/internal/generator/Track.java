package dev.escapement.random.internal.generator;

import dev.escapement.random.internal.law.Lazy;
import dev.escapement.random.internal.modular.Recurrence;
import java.math.BigInteger;

/** The cycle of a linear generator, with its streams laid end to end in the order of their ordinals. */
final class Track {
    /** No run will take this many numbers from one stream, and a longer leap would only cost time. */
    private static final double WIDEST_SPACING = 1e13;

    private final Lazy<Recurrence.Leap> toNextStream;

    /** Streams {@code spacing} draws apart. */
    Track(Recurrence recurrence, long spacing, int stepsPerDraw) {
        toNextStream = new Lazy<>(() -> recurrence.leap(BigInteger.valueOf(spacing * stepsPerDraw)));
    }

    /**
     * Streams about states^⅔ apart, which leaves room for states^⅓ of them. The spacing is a prime: one that shared a
     * large factor with the period would make streams that resemble each other.
     */
    static Track spacedFor(Recurrence recurrence, BigInteger states, int stepsPerDraw) {
        double spacing = Math.min(WIDEST_SPACING, StrictMath.pow(states.doubleValue(), 2.0 / 3) / stepsPerDraw);
        return new Track(
                recurrence,
                BigInteger.valueOf((long) spacing).nextProbablePrime().longValueExact(),
                stepsPerDraw);
    }

    /** The state at which a stream begins. */
    long[] start(long[] origin, long ordinal) {
        return ordinal == 0 ? origin : toNextStream.get().times(ordinal).from(origin);
    }
}
