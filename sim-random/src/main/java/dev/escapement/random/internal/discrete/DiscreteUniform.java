package dev.escapement.random.internal.discrete;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Tails;
import java.util.Arrays;
import java.util.Optional;

/** The whole numbers of a range, both ends included, equally likely. */
public record DiscreteUniform(double min, double max) implements Law {
    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double variance() {
        return (size() * size() - 1) / 12;
    }

    @Override
    public Tails tails(double x) {
        return Tails.ofLower(Math.max(0, Math.min(1, (Math.floor(x) - min + 1) / size())));
    }

    @Override
    public double quantile(double p) {
        // The product may round across a whole number, so the division that the cdf makes decides.
        double nearest = Math.rint(p * size());
        double rank = nearest / size() >= p ? nearest : nearest + 1;
        return min + Math.max(0, rank - 1);
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        uniforms.fill(into, count);
        double size = size();
        for (int i = 0; i < count; i++) {
            into[i] = min + Math.floor(into[i] * size);
        }
        return count;
    }

    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public Optional<Atoms> atoms() {
        if (size() > Discrete.MOST_ATOMS) {
            return Optional.empty();
        }
        double[] values = new double[(int) size()];
        double[] probabilities = new double[values.length];
        Arrays.setAll(values, i -> min + i);
        Arrays.fill(probabilities, 1 / size());
        return Optional.of(new Atoms(Numbers.of(values), Numbers.of(probabilities)));
    }

    private double size() {
        return max - min + 1;
    }
}
