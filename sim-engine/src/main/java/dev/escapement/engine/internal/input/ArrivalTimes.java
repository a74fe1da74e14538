package dev.escapement.engine.internal.input;

import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Schedule;
import dev.escapement.api.input.Variate;
import dev.escapement.engine.internal.schedule.Now;
import dev.escapement.random.Distributions;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The times of arrivals, one for each member of a batch, and then infinity. */
public final class ArrivalTimes implements DoubleSupplier {
    /** The instants of a process, each given the one before it. */
    interface Instants {
        double after(double previous, long count);
    }

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Instants instants;
    private final @Nullable Variate batch;
    private final double closes;
    private final long limit;
    private long count;
    private double time;
    private double leftInBatch;

    public ArrivalTimes(String input, Arrivals arrivals, Inputs inputs) {
        Distribution sizes = arrivals.batch();
        instants = instants(input, arrivals, inputs);
        batch = sizes == null ? null : inputs.variate(input + ".batch", sizes);
        closes = Now.justBefore(Objects.requireNonNullElse(arrivals.until(), NEVER));
        limit = sizes != null && sizes.max() == 0 ? 0 : Objects.requireNonNullElse(arrivals.limit(), Long.MAX_VALUE);
    }

    @Override
    public double getAsDouble() {
        if (batch == null) {
            return nextInstant();
        }
        while (leftInBatch < 1) {
            if (nextInstant() == NEVER) {
                return NEVER;
            }
            leftInBatch = batch.next();
        }
        leftInBatch--;
        return time;
    }

    private double nextInstant() {
        time = count == limit ? NEVER : instants.after(time, count++);
        return time < closes ? time : NEVER;
    }

    private static Instants instants(String input, Arrivals arrivals, Inputs inputs) {
        Numbers listed = arrivals.at();
        if (listed != null) {
            return (previous, count) -> count < listed.size() ? listed.get((int) count) : NEVER;
        }
        Schedule rate = arrivals.rate();
        if (rate == null) {
            return gaps(input, Objects.requireNonNull(arrivals.every()), arrivals.first(), inputs);
        }
        if (!rate.isConstant()) {
            return new VaryingPoisson(rate, inputs.variate(input, Distributions.exponential(1)));
        }
        double meanGap = 1 / rate.value(0);
        return meanGap == NEVER
                ? (previous, count) -> NEVER
                : gaps(input, Distributions.exponential(meanGap), null, inputs);
    }

    private static Instants gaps(String input, Distribution every, @Nullable Double first, Inputs inputs) {
        if (every.shape() == Distribution.Shape.CONSTANT) {
            // Multiplied, not summed: ten gaps of 0.1 must end at 1.
            double gap = every.mean();
            return first == null
                    ? (previous, count) -> (double) (count + 1) * gap
                    : (previous, count) -> first + (double) count * gap;
        }
        RandomInput gaps = inputs.variate(input, every);
        return (previous, count) -> count == 0 && first != null ? first : previous + gaps.nextOrNever();
    }
}
