package dev.escapement.stats.internal.fit.law;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** A fitted distribution: what it takes to judge it, to plot it and to write it into a scenario. */
public interface FittedLaw {
    /** A parameter, under the key that a scenario gives it. */
    record Parameter(String key, double value) {}

    List<Parameter> parameters();

    /** The lower end of the range. */
    default double lowest() {
        return 0;
    }

    /** The upper end of the range. */
    default double highest() {
        return Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the density, or of a count's probability, at a value in the range. */
    double logDensity(double x);

    /** The probability of {@code x} or less. */
    double cdf(double x);

    /** The probability of more than {@code x}, with its digits kept far out in the tail. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** The least value whose {@link #cdf} reaches {@code p}, which lies strictly between 0 and 1. */
    double quantile(double p);

    /** A source of draws. The algorithms of {@link Random} are fixed by its specification. */
    default DoubleSupplier draws(Random random) {
        return () -> quantile(Math.max(0x1p-54, random.nextDouble()));
    }
}
