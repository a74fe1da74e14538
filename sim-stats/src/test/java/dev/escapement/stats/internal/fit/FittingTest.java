package dev.escapement.stats.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Numbers;
import dev.escapement.stats.internal.fit.law.LawFamily;
import dev.escapement.stats.internal.sample.Sample;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittingTest {
    private static final double[] TIMES = {2.1, 0.7, 3.3, 5.9, 1.4, 4.2, 2.8, 9.6, 0.9, 3.7, 6.4, 2.2};
    private static final double[] COUNTS = {0, 0, 0, 1, 1, 2, 2, 3, 4, 6, 9, 14};

    private static Fitting fitting(double... values) {
        return new Fitting(new Sample(Numbers.of(values)));
    }

    private static double parameter(Fit fit, int index) {
        return index < fit.law().parameters().size()
                ? fit.law().parameters().get(index).value()
                : 0;
    }

    private static Fitting drawn(LawFamily family, int n, Random random) {
        DoubleSupplier draws =
                fitting(family.isForCounts() ? COUNTS : TIMES).fit(family).law().draws(random);
        return fitting(DoubleStream.generate(draws).limit(n).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, 3.6, 0, -27.371206146, 0.19196485423, 0.55973552394, 8.2893063348",
        "GAMMA, 2.0828123523, 1.7284322306, -25.836445807, 0.091339246761, 0.13323851861, 6.9352242793",
        "WEIBULL, 1.5103832176, 4.0101816927, -25.963993941, 0.092203517265, 0.14396445187, 6.9659624203",
        "LOGNORMAL, 1.0220670127, 0.75591310503, -25.934120353, 0.10547352022, 0.17178376817, 7.3214517578",
        "NORMAL, 3.6, 2.4996666444, -28.021150968, 0.15515272214, 0.42825059295, 6.8034517015"
    })
    void continuousFitsAgreeWithSciPy(
            LawFamily family,
            double first,
            double second,
            double logLikelihood,
            double ks,
            double andersonDarling,
            double p90) {
        Fit fit = fitting(TIMES).fit(family);
        assertEquals(first, parameter(fit, 0), 1e-9);
        assertEquals(second, parameter(fit, 1), 1e-9);
        assertEquals(logLikelihood, fit.logLikelihood(), 1e-8);
        assertEquals(ks, fit.distances().ks(), 1e-9);
        assertEquals(andersonDarling, fit.distances().andersonDarling(), 1e-9);
        assertEquals(p90, fit.law().quantile(0.9), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "POISSON, 3.5, -40.312362859, 0.28077844127, 6",
        "GEOMETRIC, 0.22222222222, -28.604134749, 0.062506953524, 9",
        "NEGATIVE_BINOMIAL, 0.82919888699, -28.54750629, 0.055109924223, 9"
    })
    void fitsOfCountsAgreeWithSciPy(LawFamily family, double first, double logLikelihood, double ks, double p90) {
        Fit fit = fitting(COUNTS).fit(family);
        assertEquals(first, parameter(fit, 0), 1e-9);
        assertEquals(logLikelihood, fit.logLikelihood(), 1e-8);
        assertEquals(ks, fit.distances().ks(), 1e-9);
        assertEquals(p90, fit.law().quantile(0.9));
    }

    @Test
    void aUniformReachesFromTheLeastValueToTheGreatest() {
        Fit fit = fitting(0, 1, 2, 3, 4, 5, 6, 9, 9.5, 10).fit(LawFamily.UNIFORM);
        assertEquals(4 + 20 * StrictMath.log(10), fit.aic(), 1e-12);
        assertEquals(0.2, fit.distances().ks(), 1e-12);
        // Five values lie in each half, as expected.
        assertEquals(0, fit.distances().chiSquare());
        assertTrue(Double.isFinite(fit.distances().andersonDarling()));
    }

    @Test
    void chiSquareComparesCellsOfEqualProbability() {
        assertEquals(
                2 * 9 / 5.0,
                fitting(0, 1, 1, 2, 2, 3, 3, 4, 9, 10)
                        .fit(LawFamily.UNIFORM)
                        .distances()
                        .chiSquare(),
                1e-12);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMMA", "WEIBULL", "LOGNORMAL", "NORMAL", "UNIFORM", "POISSON"})
    void aLargeSampleGivesItsFamilyBack(LawFamily family) {
        assertEquals(family, drawn(family, 20_000, new Random(1)).best().family());
    }

    @Test
    void countsAreRankedApartOnlyWhileTheirMeanIsUnderTwenty() {
        assertTrue(fitting(10, 19, 30).best().family().isForCounts());
        assertFalse(fitting(10, 20, 30).best().family().isForCounts());
        assertFalse(fitting(-1, 2, 3).best().family().isForCounts());
    }

    @Test
    void familiesThatTheValuesRuleOutSayWhy() {
        assertTrue(fitting(0, 1.5, 2).objection(LawFamily.GAMMA).orElseThrow().contains("above 0"));
        assertTrue(fitting(0, 1.5, 2).objection(LawFamily.EXPONENTIAL).isEmpty());
        assertTrue(fitting(0, 1.5, 2).objection(LawFamily.POISSON).orElseThrow().contains("whole"));
        assertTrue(fitting(-2, 1).objection(LawFamily.EXPONENTIAL).orElseThrow().contains("-2"));
        assertTrue(fitting(4, 5, 6)
                .objection(LawFamily.NEGATIVE_BINOMIAL)
                .orElseThrow()
                .contains("variance"));
        assertTrue(fitting(4, 4).obstacle().orElseThrow().contains("always 4"));
    }

    @Test
    void narrowValuesFarFromZeroMakeTheGammaANormal() {
        Fitting fitting = fitting(Arrays.stream(TIMES).map(x -> 1e8 + x).toArray());
        assertEquals(-28.021151, fitting.fit(LawFamily.GAMMA).logLikelihood(), 1e-5);
        assertEquals(0.155153, fitting.fit(LawFamily.GAMMA).distances().ks(), 1e-5);
    }

    /** With a known law, a distance of 0.886 / √n has a p-value of 0.41. Lilliefors (1967) puts it near 0.05. */
    @Test
    void thePValueAllowsForTheEstimatedParameters() {
        Fitting fitting = drawn(LawFamily.NORMAL, 400, new Random(1));
        Fit fit = fitting.fit(LawFamily.NORMAL);
        // Stephens (1974) has 0.752 as the 5% point of Anderson-Darling for a fitted normal.
        PValues p = fitting.pValues(new Fit(fit.family(), fit.law(), 0, new Distances(0.886 / 20, 0.752, 0)));
        assertEquals(0.055, p.ks(), 0.025);
        assertEquals(0.05, p.andersonDarling(), 0.02);
    }

    @Test
    void smallerBootstrapSamplesStandInForALargeOne() {
        Fitting fitting = drawn(LawFamily.EXPONENTIAL, 40_000, new Random(1));
        Fit fit = fitting.fit(LawFamily.EXPONENTIAL);
        // The 5% points for a fitted exponential, from Stephens (1974).
        PValues p = fitting.pValues(new Fit(fit.family(), fit.law(), 0, new Distances(1.094 / 200, 1.341, 0)));
        assertEquals(0.05, p.ks(), 0.02);
        assertEquals(0.05, p.andersonDarling(), 0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMMA", "UNIFORM", "POISSON", "NEGATIVE_BINOMIAL"})
    void theTrueFamilyIsSeldomCalledPoor(LawFamily family) {
        Random random = new Random(1);
        long poor = Stream.generate(() -> drawn(family, 60, random))
                .limit(200)
                .filter(fitting -> fitting.isPoor(fitting.fit(family)))
                .count();
        assertTrue(poor <= 6, poor + " of 200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2",
                "0 0 0 0 1",
                "1e-90 1 1e90",
                "-1e99 1e99 3",
                "1 1 1 1.0000000001",
                "0 0 0 1 2 9000",
                "9990 9999 9995"
            })
    void extremeValuesStillGiveFiniteFigures(String values) {
        Fitting fitting = fitting(Arrays.stream(values.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());
        for (Fit fit : Stream.of(true, false)
                .flatMap(counts -> fitting.ranking(counts).stream())
                .toList()) {
            Distances distances = fit.distances();
            double all = fit.aic()
                    + distances.ks()
                    + distances.andersonDarling()
                    + distances.chiSquare()
                    + fit.law().quantile(0.9);
            assertTrue(Double.isFinite(all), fit.toString());
            assertTrue(fit.family().isForCounts() || fitting.pValues(fit).ks() <= 1);
        }
    }

    @Test
    void twoHumpsFitPoorly() {
        Random random = new Random(1);
        Fitting fitting = fitting(IntStream.range(0, 100)
                .mapToDouble(i -> 10 + 10 * (i % 2) + random.nextGaussian())
                .toArray());
        assertTrue(fitting.isPoor(fitting.best()));
        assertEquals(PValues.SMALLEST, fitting.pValues(fitting.best()).ks());
    }
}
