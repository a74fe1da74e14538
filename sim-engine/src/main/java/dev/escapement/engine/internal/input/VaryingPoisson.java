package dev.escapement.engine.internal.input;

import dev.escapement.api.input.Schedule;
import dev.escapement.api.input.Variate;

/**
 * A Poisson process whose rate changes in steps, by inverting its cumulative rate (Çinlar, 1975): each arrival uses up
 * a unit exponential's worth of rate × time. That is exact across the steps, and through those with a rate of 0.
 */
final class VaryingPoisson implements ArrivalTimes.Instants {
    private final Schedule rate;
    private final Variate unitExponential;
    private final double perCycle;
    private long step;

    VaryingPoisson(Schedule rate, Variate unitExponential) {
        this.rate = rate;
        this.unitExponential = unitExponential;
        perCycle = rate.repeats() ? rate.longRunMean() * rate.repeat() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double after(double previous, long count) {
        double left = unitExponential.next();
        double time = previous;
        while (time < Double.POSITIVE_INFINITY) {
            double end = rate.start(step + 1);
            double available = rate.value(step) == 0 ? 0 : rate.value(step) * (end - time);
            if (left < available) {
                return time + left / rate.value(step);
            }
            left -= available;
            // At a very low rate, whole cycles pass without an arrival.
            double cycles = Math.floor(left / perCycle);
            if (cycles >= 0x1p40) {
                return Double.POSITIVE_INFINITY;
            }
            if (cycles > 0) {
                left = Math.max(0, left - cycles * perCycle);
                step += ((long) cycles) * rate.values().size();
            }
            time = rate.start(++step);
        }
        return time;
    }
}
