package dev.escapement.random.internal.discrete;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Tails;
import java.util.Arrays;
import java.util.Optional;

/** Always the same value. It draws no uniform. */
public record Constant(double value) implements Law {
    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public Tails tails(double x) {
        return Tails.ofLower(x < value ? 0 : 1);
    }

    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        Arrays.fill(into, 0, count, value);
        return count;
    }

    @Override
    public Shape shape() {
        return Shape.CONSTANT;
    }

    @Override
    public boolean isWhole() {
        return value == Math.rint(value);
    }

    @Override
    public Optional<Atoms> atoms() {
        return Optional.of(new Atoms(Numbers.of(value), Numbers.of(1)));
    }
}
