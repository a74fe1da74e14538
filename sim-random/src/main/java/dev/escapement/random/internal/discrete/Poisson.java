package dev.escapement.random.internal.discrete;

import dev.escapement.random.internal.math.IncompleteGamma;
import dev.escapement.random.internal.math.Tails;

/** The number of events in a span, when they come at random. */
public final class Poisson extends Count {
    private final double mean;

    /** The mean is above 0. */
    public Poisson(double mean) {
        this.mean = mean;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean;
    }

    @Override
    Tails exactTails(double k) {
        return IncompleteGamma.tails(k + 1, mean).swapped();
    }

    @Override
    double ratio(double k) {
        return mean / (k + 1);
    }

    @Override
    double mode() {
        return Math.floor(mean);
    }
}
