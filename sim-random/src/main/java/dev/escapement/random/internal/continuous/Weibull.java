package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.law.Lazy;
import dev.escapement.random.internal.math.InversionTable;
import dev.escapement.random.internal.math.Logarithm;
import dev.escapement.random.internal.math.Stirling;
import dev.escapement.random.internal.math.Tails;

/** The law of scale × (an exponential)^(1 / shape). */
public final class Weibull implements Law {
    private final double shape;
    private final double scale;
    private final Lazy<InversionTable> table;

    /** The law with 1 − e⁻¹ of its probability below {@code scale}. */
    public Weibull(double shape, double scale) {
        this.shape = shape;
        this.scale = scale;
        // The formula is plain, but a table is several times as quick as a strict power.
        table = new Lazy<>(() -> new InversionTable(wanted -> StrictMath.pow(hazard(wanted), 1 / shape), 1 / shape));
    }

    @Override
    public double mean() {
        return scale * StrictMath.exp(Stirling.logGamma(1 + 1 / shape));
    }

    @Override
    public double variance() {
        double logRatio = Stirling.logGamma(1 + 2 / shape) - 2 * Stirling.logGamma(1 + 1 / shape);
        return mean() * mean() * Math.max(0, StrictMath.expm1(logRatio));
    }

    @Override
    public Tails tails(double x) {
        double hazard = StrictMath.pow(Math.max(0, x) / scale, shape);
        return new Tails(-StrictMath.expm1(-hazard), StrictMath.exp(-hazard));
    }

    @Override
    public double min() {
        return 0;
    }

    @Override
    public double max() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double quantile(double p) {
        return scale * table.get().quantile(p);
    }

    @Override
    public double upperQuantile(double q) {
        return scale * table.get().upperQuantile(q);
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        uniforms.fill(into, count);
        table.get().invert(into, count, 0, scale);
        return count;
    }

    private static double hazard(Tails tails) {
        return Math.abs(tails.lower() < 0.5 ? Logarithm.ofOnePlus(-tails.lower()) : Logarithm.of(tails.upper()));
    }
}
