package dev.escapement.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.escapement.api.Trials;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Sampling;
import dev.escapement.api.result.Results;
import dev.escapement.random.Distributions;
import dev.escapement.random.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    private static final Distribution UNIT = Distributions.uniform(0, 1);

    @ParameterizedTest
    @CsvSource({"LATIN_HYPERCUBE, 1", "LATIN_HYPERCUBE, 37", "LATIN_HYPERCUBE, 3000", "SOBOL, 64", "SOBOL, 2048"})
    void eachSectionVisitsEachStratumOnce(Sampling sampling, int strata) {
        double[] drawn = Draft.drawn(UNIT, sampling, 32 * strata, run -> {});

        for (int section = 0; section < 32; section++) {
            assertArrayEquals(
                    IntStream.range(0, strata).toArray(),
                    Arrays.stream(drawn, section * strata, (section + 1) * strata)
                            .mapToInt(u -> (int) (u * strata))
                            .sorted()
                            .toArray());
        }
    }

    @Test
    void sobolsFirstTwoCoordinatesPutOnePointInEachSquare() {
        List<Integer> squares = new ArrayList<>();
        Draft.of(trials -> {
                    Trials.Value x = trials.input("x", UNIT);
                    Trials.Value y = trials.input("y", UNIT);
                    trials.output("z", () -> squares.add(16 * (int) (16 * x.get()) + (int) (16 * y.get())) ? 0 : 1);
                    trials.sampling(Sampling.SOBOL);
                })
                .trials(32 * 256)
                .run();

        assertEquals(256, Set.copyOf(squares.subList(256, 512)).size());
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void antitheticTrialsMirrorEachOther(Sampling sampling) {
        Distribution twoUniforms = Distributions.sum(Distributions.constant(2), UNIT);
        double[] single = Draft.drawn(UNIT, sampling, 1100, Experiment::antithetic);
        double[] summed = Draft.drawn(twoUniforms, sampling, 1100, Experiment::antithetic);

        for (int i = 0; i < single.length; i += 2) {
            assertEquals(1, single[i] + single[i + 1], 1e-12);
            assertEquals(2, summed[i] + summed[i + 1], 1e-12);
        }
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void ninetyPercentIntervalsCoverTheTruthNineTimesInTen(Sampling sampling) {
        int seeds = 300;
        long covered = IntStream.range(0, seeds)
                .filter(seed -> Draft.of(trials -> {
                            trials.input("x", UNIT);
                            trials.input("y", Distributions.erlang(3, 2));
                            trials.output("z", Experiment.formula("x * x * y"));
                            trials.sampling(sampling);
                        })
                        .trials(500)
                        .confidence(0.9)
                        .seed(seed)
                        .run()
                        .estimate("z")
                        .covers(2.0 / 3))
                .count();

        // Three standard deviations of the binomial.
        assertEquals(0.9 * seeds, (double) covered, 16);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -0.7, 0.3, 1})
    void theRankCorrelationIsTheOneAskedFor(double rank) {
        Results results = Draft.of(trials -> {
                    trials.input("a", Distributions.exponential(1));
                    trials.input("b", UNIT);
                    trials.correlate("b", "a", rank);
                    trials.output("spearman", Experiment.formula("12 * (1 - exp(-a)) * b - 3"));
                    trials.sampling(Sampling.SOBOL);
                })
                .trials(1 << 15)
                .run();

        assertEquals(rank, results.estimate("spearman").value(), 0.002);
    }

    @Test
    void tiesWeakenTheRankCorrelationOfTwoCoins() {
        Results results = Draft.of(trials -> {
                    trials.input("a", Distributions.bernoulli(0.5));
                    trials.input("b", Distributions.bernoulli(0.5));
                    trials.correlate("a", "b", 0.6);
                    trials.output("spearman", Experiment.formula("4 * a * b - 1"));
                    trials.sampling(Sampling.SOBOL);
                })
                .trials(1 << 15)
                .run();

        // Sheppard's (2 / π) asin ρ, for the copula's ρ = 2 sin(π / 10).
        assertEquals(0.4241, results.estimate("spearman").value(), 0.01);
    }

    @Test
    void aSharedStreamIsReadTrialByTrialInTheModelsOrder() {
        List<Double> seen = new ArrayList<>();
        Draft.of(trials -> {
                    Trials.Value a = trials.input("a", Distributions.uniform(0, 16));
                    Trials.Value b = trials.input("b", Distributions.uniform(0, 16));
                    trials.output("y", () -> seen.addAll(List.of(a.get(), b.get())) ? 0 : 1);
                })
                .generator(Generators.lcg(BigInteger.valueOf(16), 5, 3, 7))
                .sharedStream()
                .trials(3)
                .run();

        // z ← 5z + 3 mod 16, from 7.
        assertEquals(List.of(6.0, 1.0, 8.0, 11.0, 10.0, 5.0), seen.subList(0, 6));
    }

    @Test
    void anotherInputOrMoreTrialsMoveNoNumber() {
        double[] alone = Draft.drawn(UNIT, Sampling.RANDOM, 1000, run -> {});
        Results beside = Draft.of(trials -> {
                    trials.input("w", UNIT);
                    trials.input("x", UNIT);
                    trials.output("y", Experiment.formula("x"));
                })
                .trials(700)
                .run();

        assertEquals(
                Arrays.stream(alone, 0, 700).sum() / 700, beside.estimate("y").value(), 1e-14);
    }
}
