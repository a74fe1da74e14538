package dev.escapement.montecarlo.internal;

import dev.escapement.api.input.Distribution;

/** The range of a variable of integration, anywhere in which it is equally likely to be. */
record UniformSpan(double low, double width) implements Distribution {

    static UniformSpan between(double one, double other) {
        return new UniformSpan(Math.min(one, other), Math.abs(other - one));
    }

    @Override
    public double mean() {
        return low + width / 2;
    }

    @Override
    public double variance() {
        return width * width / 12;
    }

    @Override
    public double cdf(double x) {
        return x >= low + width ? 1 : Math.max(0, (x - low) / width);
    }

    @Override
    public double quantile(double p) {
        return low + p * width;
    }
}
