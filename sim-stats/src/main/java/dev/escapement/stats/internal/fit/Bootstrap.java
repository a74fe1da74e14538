package dev.escapement.stats.internal.fit;

import dev.escapement.stats.internal.fit.law.LawFamily;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;

/**
 * P-values that allow for estimated parameters: samples are drawn from the fitted law and fitted afresh, to see how far
 * from its own fit a sample lies by chance (Stute, González Manteiga and Presedo Quindimil, 1993).
 *
 * <p>The distances have all but reached their limiting distributions at a thousand values, so no sample is larger. Rare
 * counts are the exception, and get samples with about as many that are not 0.
 */
final class Bootstrap {
    static final int SAMPLES = 999;

    private static final long SEED = 1993;
    private static final int LARGEST_SAMPLE = 1000;
    private static final int LARGEST_SAMPLE_OF_COUNTS = 50_000;

    /** Distances that differ by less are equal but for rounding, as often happens among counts. */
    private static final double TIE = 1e-9;

    private final LawFamily family;
    private final int n;
    private final Distances observed;
    private final DoubleSupplier draws;
    private final double[] sample;

    Bootstrap(Fit fit, int n) {
        this.family = fit.family();
        this.n = n;
        this.observed = fit.distances();
        draws = fit.law().draws(new Random(SEED));
        double enough = family.isForCounts()
                ? Math.min(LARGEST_SAMPLE_OF_COUNTS, LARGEST_SAMPLE / fit.law().survival(0))
                : LARGEST_SAMPLE;
        sample = new double[(int) Math.min(n, enough)];
    }

    PValues pValues() {
        // The values themselves count as one of the samples, so no p-value is 0.
        double ks = 1;
        double andersonDarling = 1;
        double chiSquare = 1;
        for (int i = 0; i < SAMPLES; i++) {
            Distances chance = next();
            ks += reachesKs(chance) ? 1 : 0;
            andersonDarling += chance.andersonDarling() >= observed.andersonDarling() - TIE ? 1 : 0;
            chiSquare += chance.chiSquare() >= observed.chiSquare() - TIE ? 1 : 0;
        }
        return new PValues(ks / (SAMPLES + 1), andersonDarling / (SAMPLES + 1), chiSquare / (SAMPLES + 1));
    }

    /** Whether the p-value of the KS distance is below a level. It stops as soon as the answer is no. */
    boolean rejects(double level) {
        double reached = 1;
        for (int i = 0; i < SAMPLES && reached / (SAMPLES + 1) < level; i++) {
            reached += reachesKs(next()) ? 1 : 0;
        }
        return reached / (SAMPLES + 1) < level;
    }

    private boolean reachesKs(Distances chance) {
        return standardized(chance.ks(), sample.length) >= standardized(observed.ks(), n) - TIE;
    }

    /** √n D, with Bolshev's correction for the steps of a continuous sample. */
    private double standardized(double ks, int size) {
        return Math.sqrt(size) * (family.isForCounts() ? ks : ks + 1 / (6.0 * size));
    }

    /** A sample of equal values would not have been fitted, and is drawn again. */
    private Distances next() {
        for (int attempt = 0; attempt < 100; attempt++) {
            Arrays.setAll(sample, i -> draws.getAsDouble());
            Arrays.sort(sample);
            if (sample[0] < sample[sample.length - 1]) {
                return Distances.between(sample, family.mostLikely(sample));
            }
        }
        return new Distances(0, 0, 0);
    }
}
