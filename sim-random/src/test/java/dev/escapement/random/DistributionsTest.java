package dev.escapement.random;

import static dev.escapement.random.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Distribution.Atoms;
import dev.escapement.api.input.Distribution.Shape;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Uniforms;
import dev.escapement.api.parameter.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionsTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    static List<Distribution> oneOfEachKind() {
        Distribution losses = Distributions.sum(Distributions.poisson(9), Distributions.lognormal(2, 1));
        return List.of(
                Distributions.uniform(1, 2),
                Distributions.discreteUniform(1, 6),
                Distributions.exponential(2),
                Distributions.erlang(3, 2),
                Distributions.gamma(0.05, 2),
                Distributions.weibull(1.5, 2),
                NORMAL,
                Distributions.triangular(1, 2, 7),
                Distributions.pert(1, 2, 7),
                Distributions.binomial(20, 0.3),
                Distributions.negativeBinomial(2.5, 0.3),
                Distributions.discrete(Numbers.of(3, 1, 2)),
                Distributions.empirical(Numbers.of(3, 1, 7)),
                Distributions.trace(Numbers.of(3, 1, 7), true),
                Distributions.truncated(Distributions.shifted(NORMAL, 2), 0, 9),
                Distributions.mixture(List.of(losses, NORMAL), Numbers.of(0.5, 0.5)),
                losses);
    }

    @ParameterizedTest
    @MethodSource("oneOfEachKind")
    void drawsDoNotDependOnHowTheyAreSplitOverCalls(Distribution distribution) {
        double[] together = Samples.of(distribution, 300);
        Uniforms uniforms = Samples.uniforms(1);
        double[] one = new double[1];
        for (int i = 0; i < together.length; i++) {
            distribution.draw(uniforms, i, one, 1);
            assertEquals(together[i], one[0]);
        }
    }

    /** The same hash came from JDK 17, JDK 25 and the interpreter. A change to it changes every user's results. */
    @Test
    void theDigitsOfTheDrawsNeverChange() {
        double[][] draws =
                oneOfEachKind().stream().map(law -> Samples.of(law, 20_000)).toArray(double[][]::new);
        assertEquals(-186978397, Arrays.deepHashCode(draws));
    }

    @Test
    void theExtremeUniformsGiveFiniteDrawsInRange() {
        for (Distribution law : oneOfEachKind()) {
            for (double u : new double[] {0x1p-64, 0x1p-53, 0.5, 1 - 0x1p-53}) {
                double value = Samples.at(law, u);
                assertTrue(Double.isFinite(value) && value >= law.min() && value <= law.max(), law + " at " + u);
            }
        }
    }

    @Test
    void extremeShapesStillHaveRisingQuantiles() {
        double[] shapes = {1e-9, 1e-3, 0.7, 40, 1e6, 1e12};
        for (double a : shapes) {
            assertRises(Distributions.gamma(a, 1));
            for (double b : shapes) {
                assertRises(Distributions.beta(a, b, 0, 1));
            }
        }
    }

    private static void assertRises(Distribution law) {
        double previous = 0;
        for (double p : new double[] {1e-16, 1e-5, 0.1, 0.5, 0.9, 1 - 1e-5, 1 - 1e-15}) {
            double value = law.quantile(p);
            assertTrue(
                    value >= previous && Double.isFinite(value),
                    "mean " + law.mean() + " variance " + law.variance() + " at " + p + ": " + value);
            previous = value;
        }
    }

    @Test
    void threadsThatRaceToBuildATableDrawTheSameValues() {
        Distribution shared = Distributions.gamma(2.5, 1);
        double[] alone = Samples.of(Distributions.gamma(2.5, 1), 2000);
        IntStream.range(0, 4).parallel().forEach(thread -> assertArrayEquals(alone, Samples.of(shared, 2000)));
    }

    @Test
    void drawsUseTheTextbookFormulas() {
        assertEquals(2 + 0.3 * (5 - 2), Samples.at(Distributions.uniform(2, 5), 0.3));
        assertClose(-2 * Math.log(0.3), Samples.at(Distributions.exponential(2), 0.3), 1e-15);
    }

    @Test
    void aDiscreteDrawIsTheFirstListedWhoseCumulativeProbabilityExceedsU() {
        Distribution law = Distributions.discrete(Numbers.of(9, 4, 5, 7), Numbers.of(0.1, 0.2, 0, 0.7));
        assertEquals(9, Samples.at(law, 0.09));
        assertEquals(4, Samples.at(law, 0.1));
        assertEquals(7, Samples.at(law, 0.3));
        assertEquals(4, law.quantile(0.2));
        assertEquals(7, law.quantile(0.21));
    }

    @Test
    void atomsAreDistinctAndRising() {
        Distribution law = Distributions.weighted(Numbers.of(3, 1, 3, 8), Numbers.of(1, 1, 2, 0));
        assertEquals(Optional.of(new Atoms(Numbers.of(1, 3), Numbers.of(0.25, 0.75))), law.atoms());
        assertEquals(
                Optional.of(new Atoms(Numbers.of(0, 1, 2), Numbers.of(0.25, 0.5, 0.25))),
                Distributions.binomial(2, 0.5).atoms());
        assertEquals(Optional.empty(), Distributions.poisson(2).atoms());
    }

    @Test
    void anEmpiricalLawIsLinearBetweenTheSortedValues() {
        Distribution law = Distributions.empirical(Numbers.of(7, 1, 3));
        assertEquals(2, law.quantile(0.25));
        assertEquals(0.75, law.cdf(5));
        assertEquals(3.5, law.mean());
        assertClose(2.25 + (4.0 / 12 + 16.0 / 12) / 2, law.variance(), 1e-15);
        assertEquals(0.5, Distributions.empirical(Numbers.of(1, 1, 3)).cdf(1));
    }

    @Test
    void aTraceRunsOutUnlessItRepeats() {
        double[] values = new double[4];
        Distribution once = Distributions.trace(Numbers.of(5, 4, 1), false);
        assertEquals(2, once.draw(() -> Double.NaN, 1, values, 4));
        assertEquals(0, once.draw(() -> Double.NaN, 3, values, 4));
        assertTrue(once.runsOut());
        assertEquals(4, Distributions.trace(Numbers.of(5, 4, 1), true).draw(() -> Double.NaN, 4, values, 4));
        assertArrayEquals(new double[] {4, 1, 5, 4}, values);
    }

    @Test
    void parametersThatLeaveOneValueGiveAConstant() {
        List<Distribution> threes = List.of(
                Distributions.normal(3, 0),
                Distributions.lognormal(3, 0),
                Distributions.uniform(3, 3),
                Distributions.pert(3, 3, 3),
                Distributions.binomial(3, 1),
                Distributions.shifted(Distributions.bernoulli(0), 3),
                Distributions.discrete(Numbers.of(3, 4), Numbers.of(1, 0)),
                Distributions.empirical(Numbers.of(3)),
                Distributions.truncated(Distributions.poisson(2), 2.5, 3.5),
                Distributions.sum(Distributions.constant(2), Distributions.constant(1.5)));
        threes.forEach(law -> assertEquals(Distributions.constant(3), law));
    }

    @Test
    void theShapeTellsTheoryWhatItMayAssume() {
        Distribution exponential = Distributions.exponential(1);
        assertEquals(Shape.EXPONENTIAL, Distributions.erlang(1, 2).shape());
        assertEquals(Shape.EXPONENTIAL, Distributions.weibull(1, 2).shape());
        assertEquals(
                Shape.EXPONENTIAL,
                Distributions.truncated(exponential, 0, Double.POSITIVE_INFINITY)
                        .shape());
        assertEquals(Shape.ERLANG, Distributions.gamma(3, 2).shape());
        assertEquals(
                Shape.ERLANG,
                Distributions.sum(Distributions.constant(3), exponential).shape());
        assertEquals(Shape.GENERAL, Distributions.gamma(2.5, 2).shape());
        assertEquals(Shape.GENERAL, Distributions.shifted(exponential, 1).shape());
    }

    @Test
    void aBadArgumentIsRefusedUnderItsScenarioKey() {
        Distribution trace = Distributions.trace(Numbers.of(1), true);
        assertRefused(
                "probabilities: sum to 0.9,", () -> Distributions.discrete(Numbers.of(1, 2), Numbers.of(0.5, 0.4)));
        assertRefused(
                "probabilities.1: is -0.5", () -> Distributions.discrete(Numbers.of(1, 2), Numbers.of(1.5, -0.5)));
        assertRefused(
                "weights: lists 1, but values lists 2", () -> Distributions.weighted(Numbers.of(1, 2), Numbers.of(1)));
        assertRefused("max: is 1", () -> Distributions.uniform(2, 1));
        assertRefused("mode: is 9", () -> Distributions.triangular(1, 9, 7));
        assertRefused("sd: is -1", () -> Distributions.normal(0, -1));
        assertRefused("mean: is undefined", () -> Distributions.exponential(Double.NaN));
        assertRefused("k: is 2.5", () -> Distributions.erlang(2.5, 1));
        assertRefused("p: is 0", () -> Distributions.geometric(0));
        assertRefused("data: is empty", () -> Distributions.empirical(Numbers.of()));
        assertRefused("truncate: leaves nothing", () -> Distributions.truncated(Distributions.uniform(0, 1), 2, 3));
        assertRefused("truncate: leaves nothing", () -> Distributions.truncated(NORMAL, 50, 60));
        assertRefused("truncate: leaves nothing", () -> Distributions.truncated(Distributions.poisson(2), 0.2, 0.8));
        assertRefused("count: must always be a whole number", () -> Distributions.sum(NORMAL, NORMAL));
        assertRefused("of: is a trace", () -> Distributions.sum(Distributions.poisson(1), trace));
        assertRefused("of.1: is a trace", () -> Distributions.mixture(List.of(NORMAL, trace), Numbers.of(0.5, 0.5)));
    }

    static void assertRefused(String beginning, Executable making) {
        String message = assertThrows(BadInputException.class, making).getMessage();
        assertTrue(message.startsWith(beginning), message);
    }
}
