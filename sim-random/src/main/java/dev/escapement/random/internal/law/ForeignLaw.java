package dev.escapement.random.internal.law;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.math.Tails;
import java.util.Optional;

/** A distribution written elsewhere, as a part of a mixture, a sum, a shift or a truncation. */
record ForeignLaw(Distribution inner) implements Law {
    @Override
    public double mean() {
        return inner.mean();
    }

    @Override
    public double variance() {
        return inner.variance();
    }

    @Override
    public Tails tails(double x) {
        return Tails.ofLower(inner.cdf(x));
    }

    @Override
    public double quantile(double p) {
        return inner.quantile(p);
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        return inner.draw(uniforms, drawn, into, count);
    }

    @Override
    public Shape shape() {
        return inner.shape();
    }

    @Override
    public boolean isWhole() {
        return inner.isWhole();
    }

    @Override
    public Optional<Atoms> atoms() {
        return inner.atoms();
    }

    @Override
    public boolean runsOut() {
        return inner.runsOut();
    }
}
