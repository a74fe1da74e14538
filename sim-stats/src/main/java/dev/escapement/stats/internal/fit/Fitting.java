package dev.escapement.stats.internal.fit;

import dev.escapement.api.result.Digits;
import dev.escapement.stats.internal.fit.law.CountLaw;
import dev.escapement.stats.internal.fit.law.FittedLaw;
import dev.escapement.stats.internal.fit.law.LawFamily;
import dev.escapement.stats.internal.sample.CompensatedSum;
import dev.escapement.stats.internal.sample.Sample;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits the families to one sample. */
public final class Fitting {
    /** A fit whose KS distance has a p-value below this is poor. */
    public static final double POOR = 0.01;

    /** Whole numbers with a lower mean are taken for counts, and with a higher one for rounded measurements. */
    private static final double LARGEST_MEAN_OF_COUNTS = 20;

    private final Sample sample;
    private final double[] sorted;
    private final boolean whole;

    public Fitting(Sample sample) {
        this.sample = sample;
        sorted = IntStream.range(0, sample.size()).mapToDouble(sample::ranked).toArray();
        whole = sample.isWhole();
    }

    /** Why nothing can be fitted, if so: the end of a sentence about the data. */
    public Optional<String> obstacle() {
        double magnitude = Math.max(-sample.min(), sample.max());
        if (sample.max() - sample.min() <= 1e-12 * magnitude) {
            String value = Digits.of(sample.min());
            return Optional.of((sorted.length == 1 ? "has only the value " : "is always ") + value
                    + ", so there is no distribution to fit. Write the plain number " + value + " in its place.");
        }
        return magnitude > 1e100 || magnitude < 1e-100
                ? Optional.of(
                        "has values too far from 1 to fit: the largest must lie between 1e-100 and 1e100. Change their unit.")
                : Optional.empty();
    }

    /** Why the values cannot come from a family, if they cannot. */
    public Optional<String> objection(LawFamily family) {
        boolean needsPositive =
                family == LawFamily.GAMMA || family == LawFamily.WEIBULL || family == LawFamily.LOGNORMAL;
        if (family != LawFamily.NORMAL && family != LawFamily.UNIFORM && sample.min() < 0) {
            return Optional.of("it has no negative values, and the data go down to " + Digits.of(sample.min(), 6));
        }
        if (needsPositive && sample.min() < 1e-200) {
            return Optional.of("it needs values above 0, and the data include 0");
        }
        return family.isForCounts() ? objectionToCounts(family) : Optional.empty();
    }

    private Optional<String> objectionToCounts(LawFamily family) {
        if (!whole) {
            return Optional.of("it is for counts, and the data are not all whole numbers");
        }
        // The work of a fit grows with the largest count.
        if (sample.max() > (sample.mean() < LARGEST_MEAN_OF_COUNTS ? 1e6 : 1e4)) {
            return Optional.of("counts as large as " + Digits.of(sample.max()) + " are fitted as continuous values");
        }
        if (family == LawFamily.NEGATIVE_BINOMIAL && family.mostLikely(sorted) instanceof CountLaw.Poisson) {
            return Optional.of("it needs a variance above the mean, and the data vary less");
        }
        return Optional.empty();
    }

    /** The fit of a family to which there is no {@link #objection}, when there is no {@link #obstacle}. */
    public Fit fit(LawFamily family) {
        FittedLaw law = family.mostLikely(sorted);
        double logLikelihood = CompensatedSum.of(sorted.length, i -> law.logDensity(sorted[i]));
        return new Fit(family, law, logLikelihood, Distances.between(sorted, law));
    }

    /** Whether the best fit is sought among the families for counts. */
    public boolean isOfCounts() {
        return sample.mean() < LARGEST_MEAN_OF_COUNTS
                && objection(LawFamily.POISSON).isEmpty();
    }

    /** The fits of the families for counts, or of the continuous ones, from the lowest AIC up. */
    public List<Fit> ranking(boolean forCounts) {
        return Arrays.stream(LawFamily.values())
                .filter(family ->
                        family.isForCounts() == forCounts && objection(family).isEmpty())
                .map(this::fit)
                .sorted(Comparator.comparingDouble(Fit::aic))
                .toList();
    }

    public Fit best() {
        return ranking(isOfCounts()).get(0);
    }

    /** From a seeded bootstrap, so the same each time. */
    public PValues pValues(Fit fit) {
        return new Bootstrap(fit, sorted.length).pValues();
    }

    /** Whether {@link #pValues} would put the KS distance below {@link #POOR}; much quicker for a good fit. */
    public boolean isPoor(Fit fit) {
        return new Bootstrap(fit, sorted.length).rejects(POOR);
    }
}
