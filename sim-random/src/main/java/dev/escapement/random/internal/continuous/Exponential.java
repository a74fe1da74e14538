package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Logarithm;
import dev.escapement.random.internal.math.Tails;

/** The memoryless law. A draw is −mean · ln U, as in the textbooks, so it falls as U rises. */
public record Exponential(double mean) implements Law {
    @Override
    public double variance() {
        return mean * mean;
    }

    @Override
    public Tails tails(double x) {
        return x <= 0 ? Tails.ofLower(0) : new Tails(-StrictMath.expm1(-x / mean), StrictMath.exp(-x / mean));
    }

    @Override
    public double quantile(double p) {
        return p <= 0 ? 0 : -mean * Logarithm.ofOnePlus(-p);
    }

    @Override
    public double upperQuantile(double q) {
        return q >= 1 ? 0 : -mean * Logarithm.of(q);
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        uniforms.fill(into, count);
        Logarithm.scaleEach(into, count, -mean);
        return count;
    }

    @Override
    public Shape shape() {
        return Shape.EXPONENTIAL;
    }
}
