package dev.escapement.random;

import static dev.escapement.random.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Distribution.Atoms;
import dev.escapement.api.input.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeLawsTest {
    private static final double NO_END = Double.POSITIVE_INFINITY;

    private final Distribution mixture = Distributions.mixture(
            List.of(Distributions.constant(1), Distributions.uniform(10, 20)), Numbers.of(0.8, 0.2));

    @Test
    void anExponentialFarOutHasNoMemory() {
        Distribution tail = Distributions.truncated(Distributions.exponential(2), 200, NO_END);
        assertClose(202, tail.mean(), 1e-13);
        assertClose(4, tail.variance(), 1e-10);
        assertClose(200 + 2 * Math.log(2), Samples.at(tail, 0.5), 1e-14);
    }

    @Test
    void aTruncatedCountKeepsBothEnds() {
        Atoms atoms =
                Distributions.truncated(Distributions.poisson(2), 1, 3).atoms().orElseThrow();
        assertEquals(Numbers.of(1, 2, 3), atoms.values());
        assertArrayEquals(
                new double[] {0.375, 0.375, 0.25}, atoms.probabilities().toArray(), 1e-14);
        assertClose(
                2 / (1 - Math.exp(-2)),
                Distributions.truncated(Distributions.poisson(2), 1, NO_END).mean(),
                1e-12);
    }

    @Test
    void aShiftedValueOnABoundIsKeptDespiteRounding() {
        Distribution tenths = Distributions.shifted(Distributions.trace(Numbers.of(0.1, 0.2, 0.7, 0.9), true), 0.1);
        assertClose(0.25, Distributions.truncated(tenths, 0, 0.3).mean(), 1e-14);
        assertClose(0.9, Distributions.truncated(tenths, 0.8, NO_END).mean(), 1e-14);
        // 0 and 1 are equally likely, and 1 + 0.14 is just above 1.14.
        Distribution count = Distributions.shifted(Distributions.poisson(1), 0.14);
        assertClose(0.64, Distributions.truncated(count, 0, 1.14).mean(), 1e-14);
    }

    @Test
    void aCountCanBeTruncatedFarOut() {
        PoissonDistribution poisson = PoissonDistribution.of(2);
        Distribution tail = Distributions.truncated(Distributions.poisson(2), 40, NO_END);
        assertClose(2 * poisson.survivalProbability(38) / poisson.survivalProbability(39), tail.mean(), 1e-12);
        assertEquals(40, Samples.at(tail, 0.9));
        assertEquals(41, Samples.at(tail, 0.99));
    }

    @Test
    void aShiftedCountIsFoundAgainDespiteRounding() {
        Distribution law = Distributions.shifted(Distributions.poisson(2), 0.1);
        assertClose(PoissonDistribution.of(2).cumulativeProbability(4), law.cdf(4.1), 1e-14);
        assertEquals(
                Numbers.of(3.1, 4.1),
                Distributions.truncated(law, 3.1, 4.1).atoms().orElseThrow().values());
    }

    @Test
    void truncatingTwiceKeepsTheCommonPart() {
        Distribution law = Distributions.truncated(Distributions.truncated(Distributions.uniform(0, 10), 2, 8), 4, 20);
        assertClose(6, law.mean(), 1e-13);
        assertClose(0.25, law.cdf(5), 1e-13);
    }

    @Test
    void aTruncatedEmpiricalLawKeepsItsAtomsAndPartsOfItsGaps() {
        Distribution law = Distributions.truncated(Distributions.empirical(Numbers.of(0, 2, 2, 6)), 2, 4);
        assertClose((2 + 0.5 * 3) / 1.5, law.mean(), 1e-13);
        assertClose(2.0 / 3, law.cdf(2), 1e-13);
    }

    @Test
    void aTruncatedTraceSkipsWhatIsOutside() {
        Distribution law = Distributions.truncated(
                Distributions.shifted(Distributions.trace(Numbers.of(1, 9, 2), false), 1), 0, 5);
        assertArrayEquals(new double[] {2, 3}, Samples.of(law, 2));
        assertTrue(law.runsOut());
    }

    @Test
    void aMixtureHasTheFiguresWorkedByHand() {
        assertClose(3.8, mixture.mean(), 1e-15);
        assertClose(0.8 + 0.2 * (225 + 100.0 / 12) - 3.8 * 3.8, mixture.variance(), 1e-14);
        assertClose(0.9, mixture.cdf(15), 1e-15);
        assertEquals(1, mixture.quantile(0.8));
        assertClose(15, mixture.quantile(0.9), 1e-14);
    }

    @Test
    void aMixtureTakesOneUniformForBothItsChoices() {
        assertClose(17.5, Samples.at(mixture, 0.95), 1e-14);
    }

    @Test
    void aTruncatedMixtureWeighsEachPartByWhatIsLeftOfIt() {
        assertClose(
                (0.8 + 0.1 * 12.5) / 0.9,
                Distributions.truncated(mixture, 1, 15).mean(),
                1e-13);
    }

    @Test
    void theSumOfTwoDiceIsListedExactly() {
        Distribution dice = Distributions.sum(Distributions.constant(2), Distributions.discreteUniform(1, 6));
        assertEquals(11, dice.atoms().orElseThrow().values().size());
        assertClose(21.0 / 36, dice.cdf(7), 1e-14);
        assertEquals(7, dice.quantile(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 3, 2000})
    void aPoissonSumOfExponentialsIsAMixtureOfGammas(double rate) {
        Distribution sum = Distributions.sum(Distributions.poisson(rate), Distributions.exponential(5));
        PoissonDistribution counts = PoissonDistribution.of(rate);
        assertClose(5 * rate, sum.mean(), 1e-15);
        assertClose(50 * rate, sum.variance(), 1e-15);
        assertEquals(counts.probability(0), sum.cdf(0), 1e-12);
        for (double p : new double[] {0.5, 0.95, 0.999}) {
            double x = sum.quantile(p);
            double exact = counts.probability(0)
                    + IntStream.range(1, 2400)
                            .mapToDouble(n -> counts.probability(n)
                                    * GammaDistribution.of(n, 5).cumulativeProbability(x))
                            .sum();
            assertEquals(Math.max(p, counts.probability(0)), exact, 1e-5);
            assertEquals(exact, sum.cdf(x), 1e-5);
        }
    }

    @Test
    void aSumGivenThatItIsAboveZeroHasAFiniteMean() {
        Distribution losses = Distributions.sum(Distributions.poisson(2), Distributions.exponential(1));
        assertClose(
                2 / (1 - Math.exp(-2)),
                Distributions.truncated(losses, 1e-9, NO_END).mean(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2.5, 1_000_000})
    void aSumOfFixedAmountsKeepsEachMultipleWhole(double amount) {
        Distribution losses = Distributions.sum(Distributions.poisson(1), Distributions.constant(amount));
        Distribution givenAny = Distributions.truncated(losses, amount, NO_END);

        assertEquals(2 / Math.E, losses.cdf(amount), 1e-6);
        assertEquals(amount, losses.quantile(0.4));
        assertEquals(1 / (Math.E - 1), givenAny.cdf(amount), 1e-6);
    }

    @Test
    void aSumHasAnAtomWhereAllItsTermsDo() {
        Distribution pair = Distributions.sum(Distributions.constant(2), mixture);

        assertEquals(0.64, pair.cdf(2), 1e-9);
        assertEquals(2, pair.quantile(0.6));
        // One term is 1, and the other falls in the lower half of its range.
        assertEquals(0.64 + 0.32 / 2, pair.cdf(16), 1e-6);
    }

    @Test
    void aGeometricSumOfExponentialsIsExponentialBeyondZero() {
        double p = 0.001;
        Distribution sum = Distributions.sum(Distributions.geometric(p), Distributions.exponential(1));
        for (double x : new double[] {0, 3, 100, 3000, 9000}) {
            assertEquals(1 - (1 - p) * Math.exp(-p * x), sum.cdf(x), 1e-5);
        }
    }

    @Test
    void aSumOfNormalsIsNormal() {
        Distribution sum = Distributions.sum(Distributions.constant(16), Distributions.normal(-1, 2));
        for (double p : new double[] {0.001, 0.5, 0.99}) {
            assertEquals(p, NormalDistribution.of(-16, 8).cumulativeProbability(sum.quantile(p)), 1e-6);
        }
    }

    @Test
    void aThinnedPoissonIsPoisson() {
        Distribution sum = Distributions.sum(Distributions.poisson(10), Distributions.bernoulli(0.3));
        for (int k = 0; k < 12; k++) {
            assertEquals(PoissonDistribution.of(3).cumulativeProbability(k), sum.cdf(k), 1e-9);
        }
        assertEquals(0, sum.quantile(0.04));
        assertEquals(3, sum.quantile(0.5));
    }

    @Test
    void theDrawsOfAHeavyTailedSumFollowItsQuantiles() {
        Distribution sum = Distributions.sum(Distributions.poisson(10), Distributions.lognormalOfLog(8, 2));
        double[] sample = Samples.of(sum, 100_000);
        for (double p : new double[] {0.1, 0.5, 0.99}) {
            double x = sum.quantile(p);
            double share =
                    (double) Arrays.stream(sample).filter(value -> value <= x).count() / sample.length;
            assertEquals(p, share, 4 * Math.sqrt(p * (1 - p) / sample.length));
        }
    }
}
