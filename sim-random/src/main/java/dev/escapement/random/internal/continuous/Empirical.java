package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Numbers;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.law.Lazy;
import dev.escapement.random.internal.law.MeanAndVariance;
import dev.escapement.random.internal.math.Tails;

/** Piecewise linear between sorted values: each gap is equally likely, so equal values make an atom. */
public final class Empirical implements Law {
    private final Lazy<Numbers> sorted;
    private final Lazy<MeanAndVariance> moments = new Lazy<>(() -> momentsWithin(min(), max()));

    /** From two values or more, in any order. */
    public Empirical(Numbers data) {
        sorted = new Lazy<>(data::sorted);
    }

    @Override
    public double mean() {
        return moments.get().mean();
    }

    @Override
    public double variance() {
        return moments.get().variance();
    }

    @Override
    public Tails tails(double x) {
        Numbers values = sorted.get();
        int low = 0;
        int high = values.size() - 1;
        if (x < values.get(low) || x >= values.get(high)) {
            return Tails.ofLower(x < values.get(low) ? 0 : 1);
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (values.get(middle) <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double within = (x - values.get(low)) / (values.get(high) - values.get(low));
        return Tails.ofLower((low + within) / (values.size() - 1));
    }

    @Override
    public double quantile(double p) {
        Numbers values = sorted.get();
        int gaps = values.size() - 1;
        int gap = (int) (p * gaps);
        if (gap >= gaps) {
            return values.get(gaps);
        }
        return values.get(gap) + (p * gaps - gap) * (values.get(gap + 1) - values.get(gap));
    }

    /** The moments given that a draw lies in a range: those of a mixture of uniforms, one for each gap. */
    public MeanAndVariance momentsWithin(double min, double max) {
        Numbers values = sorted.get();
        double[] middles = new double[values.size() - 1];
        double[] weights = new double[middles.length];
        double total = 0;
        double spread = 0;
        for (int i = 0; i < middles.length; i++) {
            double gap = values.get(i + 1) - values.get(i);
            double start = Math.max(min, values.get(i));
            double width = Math.min(max, values.get(i + 1)) - start;
            if (width >= 0) {
                middles[i] = start + width / 2;
                weights[i] = gap == 0 ? 1 : width / gap;
                total += weights[i];
                spread += weights[i] * width * width / 12;
            }
        }
        MeanAndVariance between = MeanAndVariance.weighted(middles, weights);
        return new MeanAndVariance(between.mean(), between.variance() + spread / total);
    }
}
