package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Logarithm;
import dev.escapement.random.internal.math.Tails;

/** The law whose logarithm is normal. */
public record Lognormal(Normal logarithm) implements Law {
    @Override
    public double mean() {
        return StrictMath.exp(logarithm.mean() + logarithm.variance() / 2);
    }

    @Override
    public double variance() {
        return mean() * mean() * StrictMath.expm1(logarithm.variance());
    }

    @Override
    public Tails tails(double x) {
        return logarithm.tails(Logarithm.of(Math.max(0, x)));
    }

    @Override
    public double quantile(double p) {
        return StrictMath.exp(logarithm.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return StrictMath.exp(logarithm.upperQuantile(q));
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        logarithm.draw(uniforms, drawn, into, count);
        for (int i = 0; i < count; i++) {
            into[i] = StrictMath.exp(into[i]);
        }
        return count;
    }
}
