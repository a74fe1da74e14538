package dev.escapement.random.internal.discrete;

import dev.escapement.random.internal.math.IncompleteBeta;
import dev.escapement.random.internal.math.Logarithm;
import dev.escapement.random.internal.math.Tails;

/** The number of failures before a number of successes. With one success it is the geometric law. */
public final class NegativeBinomial extends Count {
    private final double successes;
    private final double p;

    /** The successes are above 0 and need not be whole; the chance is strictly between 0 and 1. */
    public NegativeBinomial(double successes, double p) {
        this.successes = successes;
        this.p = p;
    }

    @Override
    public double mean() {
        return successes * (1 - p) / p;
    }

    @Override
    public double variance() {
        return mean() / p;
    }

    @Override
    Tails exactTails(double k) {
        if (successes == 1) {
            double logOfAllFailing = (k + 1) * Logarithm.ofOnePlus(-p);
            return new Tails(-StrictMath.expm1(logOfAllFailing), StrictMath.exp(logOfAllFailing));
        }
        return IncompleteBeta.tails(successes, k + 1, p, 1 - p);
    }

    @Override
    double ratio(double k) {
        return (k + successes) * (1 - p) / (k + 1);
    }

    @Override
    double mode() {
        return Math.max(0, Math.floor((successes - 1) * (1 - p) / p));
    }
}
