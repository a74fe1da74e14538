package dev.escapement.random.internal.battery;

import dev.escapement.random.internal.math.Stirling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The spectral test (Knuth, section 3.3.4). The tuples of an LCG lie on parallel planes; the shortest vector ν of the
 * dual lattice gives their widest spacing, 1 / ν.
 */
public record SpectralFigures(List<Figure> figures) {
    /** The least μ that passes. */
    public static final double PASS_MARK = 0.1;

    private static final int MOST_DIMENSIONS = 6;

    /** The test of a multiplier, in 2 to 6 dimensions. */
    public static SpectralFigures of(BigInteger modulus, BigInteger multiplier) {
        List<Figure> figures = new ArrayList<>();
        DualLattice lattice = new DualLattice(modulus, multiplier);
        for (int dimensions = 2; dimensions <= MOST_DIMENSIONS; dimensions++) {
            lattice.grow();
            BigInteger nuSquared = lattice.shortestSquaredLength();
            double half = dimensions / 2.0;
            double ball = StrictMath.pow(Math.PI * nuSquared.doubleValue(), half)
                    / StrictMath.exp(Stirling.logGamma(half + 1));
            figures.add(new Figure(dimensions, nuSquared, ball / modulus.doubleValue()));
        }
        return new SpectralFigures(List.copyOf(figures));
    }

    /** The figure with the lowest μ. */
    public Figure worst() {
        return figures.stream().min(Comparator.comparingDouble(Figure::mu)).orElseThrow();
    }

    /** The outcome, whose statistic is the lowest μ. */
    public Verdict verdict() {
        double mu = worst().mu();
        return new Verdict("spectral", "lowest μ in 2 to 6 dimensions", mu, Double.NaN, mu >= PASS_MARK);
    }

    /**
     * The result in one number of dimensions.
     *
     * @param mu Knuth's figure of merit: the volume of a ball of radius ν, over the modulus
     */
    public record Figure(int dimensions, BigInteger nuSquared, double mu) {
        /** The widest distance between neighbouring planes. */
        public double spacing() {
            return 1 / Math.sqrt(nuSquared.doubleValue());
        }
    }
}
