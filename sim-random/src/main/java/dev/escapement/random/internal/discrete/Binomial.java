package dev.escapement.random.internal.discrete;

import dev.escapement.random.internal.math.IncompleteBeta;
import dev.escapement.random.internal.math.Tails;
import java.util.Optional;

/** The number of successes in a fixed number of trials. */
public final class Binomial extends Count {
    private final double trials;
    private final double p;

    /** One trial or more, each with a chance strictly between 0 and 1. */
    public Binomial(double trials, double p) {
        this.trials = trials;
        this.p = p;
    }

    @Override
    public double mean() {
        return trials * p;
    }

    @Override
    public double variance() {
        return trials * p * (1 - p);
    }

    @Override
    public double max() {
        return trials;
    }

    @Override
    public Optional<Atoms> atoms() {
        return trials < Discrete.MOST_ATOMS ? listed() : Optional.empty();
    }

    @Override
    Tails exactTails(double k) {
        return IncompleteBeta.tails(trials - k, k + 1, 1 - p, p);
    }

    @Override
    double ratio(double k) {
        return (trials - k) * p / ((k + 1) * (1 - p));
    }

    @Override
    double mode() {
        return Math.min(trials, Math.floor((trials + 1) * p));
    }
}
