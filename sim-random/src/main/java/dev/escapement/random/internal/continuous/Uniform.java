package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Tails;

/** Equally likely anywhere in a range. */
public record Uniform(double min, double max) implements Law {
    @Override
    public double mean() {
        return min + (max - min) / 2;
    }

    @Override
    public double variance() {
        return (max - min) * (max - min) / 12;
    }

    @Override
    public Tails tails(double x) {
        return Tails.ofLower(Math.max(0, Math.min(1, (x - min) / (max - min))));
    }

    @Override
    public double quantile(double p) {
        return p >= 1 ? max : min + p * (max - min);
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        uniforms.fill(into, count);
        double origin = min;
        double width = max - min;
        for (int i = 0; i < count; i++) {
            into[i] = origin + into[i] * width;
        }
        return count;
    }
}
