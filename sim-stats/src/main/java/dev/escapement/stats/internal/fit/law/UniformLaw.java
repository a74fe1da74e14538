package dev.escapement.stats.internal.fit.law;

import java.util.List;
import org.hipparchus.util.FastMath;

record UniformLaw(double lowest, double highest) implements FittedLaw {
    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter("min", lowest), new Parameter("max", highest));
    }

    @Override
    public double logDensity(double x) {
        return x < lowest || x > highest ? Double.NEGATIVE_INFINITY : -FastMath.log(highest - lowest);
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, (x - lowest) / (highest - lowest)));
    }

    @Override
    public double quantile(double p) {
        return lowest + p * (highest - lowest);
    }
}
