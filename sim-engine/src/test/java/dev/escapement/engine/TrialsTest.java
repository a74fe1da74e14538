package dev.escapement.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.Trials;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Sampling;
import dev.escapement.api.input.Variate;
import dev.escapement.api.message.Progress;
import dev.escapement.api.message.ReplicationFinished;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Fault;
import dev.escapement.api.result.Estimate;
import dev.escapement.api.result.Measure;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.RunFailedException;
import dev.escapement.random.Distributions;
import dev.escapement.random.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
    private static final Distribution UNIT = Distributions.uniform(0, 1);
    private static final Distribution DIE = Distributions.discreteUniform(1, 6);

    @Test
    void aMeanGetsStudentsIntervalAndAProbabilityWilsons() {
        Results results = Draft.of(Distributions.trace(Numbers.of(1, 2, 3, 4, 10), false), "x", Sampling.RANDOM)
                .trials(5)
                .measure("high", "P(y > 3)")
                .measure("again", "high")
                .run();

        assertEquals(4, results.estimate("y").value());
        assertEquals(2.776445 * Math.sqrt(12.5 / 5), results.estimate("y").halfWidth(), 1e-5);
        assertEquals(0.1176, results.estimate("high").low(), 1e-4);
        assertEquals(0.7693, results.estimate("high").high(), 1e-4);
        assertEquals(results.estimate("high"), results.estimate("again"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 33, 1000, 65_537})
    void exactlyTheTrialsAskedForAreRunAndAnnouncedBySection(int count) {
        List<Long> sections = new ArrayList<>();
        Results results = Draft.of(DIE, "x > 0", Sampling.RANDOM)
                .trials(count)
                .measure("total", "y.sum")
                .measure("size", "y.count")
                .listener(message -> {
                    if (message instanceof ReplicationFinished section) {
                        sections.add(section.events());
                    }
                })
                .run();

        assertEquals(count, results.alternatives().get(0).replications());
        assertEquals(count, results.estimate("total").value());
        assertEquals(count, results.estimate("size").value());
        assertEquals(count > 1, results.estimate("y").hasInterval());
        assertEquals(Math.min(32, count), sections.size());
        assertEquals(count, sections.stream().mapToLong(Long::longValue).sum());
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void noDigitDependsOnTheThreads(Sampling sampling) {
        IntFunction<Results> run = threads -> Draft.of(Distributions.normal(0, 1), "x * x", sampling)
                .trials(200_002)
                .antithetic()
                .measure("tail", "y.p99")
                .threads(threads)
                .run();

        assertEquals(run.apply(1), run.apply(3));
    }

    @Test
    void aTrialMayDrawAsOftenAsItNeeds() {
        Results results = Draft.of(trials -> {
                    Variate die = trials.variate("die", DIE);
                    Trials.Value rolls = trials.output("rolls", () -> {
                        int count = 1;
                        while (die.next() < 6) {
                            count++;
                        }
                        return count;
                    });
                    trials.output("misses", () -> rolls.get() - 1);
                    trials.output("one", Experiment.formula("rolls - misses"));
                })
                .antithetic()
                .confidence(0.999)
                .run();

        assertTrue(results.estimate("rolls").covers(6));
        assertEquals(Estimate.around(1, 0), results.estimate("one"));
    }

    @Test
    void anExactMeanIsZeroOnlyIfItsValuesCancel() {
        Map<String, Measure> measures = Draft.of(trials -> {
                    trials.input("a", DIE);
                    trials.input("disaster", Distributions.bernoulli(1e-30));
                    trials.output("balanced", Experiment.formula("(a - 3.5) * 1e-8"));
                    trials.output("loss", Experiment.formula("disaster * 1e12"));
                })
                .trials(100)
                .run()
                .alternatives()
                .get(0)
                .measures();

        assertEquals(0, theoryOf(measures.get("balanced")));
        assertEquals(1e-18, theoryOf(measures.get("loss")), 1e-30);
    }

    private static double theoryOf(@Nullable Measure measure) {
        return Objects.requireNonNull(Objects.requireNonNull(measure).theory()).value();
    }

    @Test
    void twoDiceHaveExactMeansProbabilitiesAndDeviations() {
        Map<String, Measure> measures = Draft.of(trials -> {
                    trials.input("a", DIE);
                    trials.input("b", DIE);
                    trials.output("total", Experiment.formula("a + b"));
                    trials.output("gap", Experiment.formula("a - b"));
                })
                .trials(100)
                .measure("wins", "P(a > b and total < 12)")
                .measure("spread", "total.sd")
                .measure("others", "total.count")
                .measure("middle", "total.median")
                .run()
                .alternatives()
                .get(0)
                .measures();
        Map<String, Double> theory = new HashMap<>();
        measures.forEach((name, measure) ->
                Optional.ofNullable(measure.theory()).ifPresent(exact -> theory.put(name, exact.value())));

        assertEquals(Set.of("total", "gap", "wins", "spread"), theory.keySet());
        assertEquals(7, theory.get("total"));
        assertEquals(0, theory.get("gap"));
        assertEquals(15.0 / 36, theory.getOrDefault("wins", 0.0), 1e-12);
        assertEquals(Math.sqrt(35.0 / 6), theory.getOrDefault("spread", 0.0), 1e-12);
    }

    @Test
    void aPrecisionAddsAboutTheTrialsThatItNeeds() {
        Results results = Draft.of(UNIT, "x", Sampling.RANDOM)
                .trials(1000)
                .precision("y", 0.001)
                .run();
        double needed = 1.96 * 1.96 / 12 / 1e-6;

        assertTrue(results.estimate("y").halfWidth() <= 0.001);
        assertEquals(1.1 * needed, (double) results.alternatives().get(0).replications(), 0.11 * needed);
    }

    @Test
    void aPrecisionOutOfReachStopsAtTheMostTrialsAndWarns() {
        Results results = Draft.of(UNIT, "x", Sampling.LATIN_HYPERCUBE)
                .trials(100)
                .precision("y", 1e-12)
                .atMost(5001)
                .run();

        assertEquals(5001, results.alternatives().get(0).replications());
        assertEquals(List.of("precision_not_met"), Sketch.codes(results));
    }

    @Test
    void quantilesOfManyTrialsKeepTheirErrorBounds() {
        int count = 1_000_000;
        double[] sorted = Arrays.stream(Draft.drawn(UNIT, Sampling.RANDOM, count, run -> {}))
                .sorted()
                .toArray();
        List<Double> shares = List.of(0.0001, 0.01, 0.5, 0.95, 0.99999);
        Experiment<?> experiment = Draft.of(UNIT, "x", Sampling.RANDOM).trials(count);
        shares.forEach(share -> experiment.measure("q" + shares.indexOf(share), "quantile(y, " + share + ")"));
        Results results = experiment.run();

        for (double share : shares) {
            int found = Arrays.binarySearch(
                    sorted, results.estimate("q" + shares.indexOf(share)).value());
            double allowed = 1 + count * Math.min(0.001, 0.02 * Math.min(share, 1 - share));
            assertEquals(share * count, found < 0 ? -found - 1 : found, allowed);
        }
    }

    @Test
    void theTablesGiveEachOutputsSpreadAndWhatDrivesIt() {
        Results results = Draft.of(trials -> {
                    List.of("a", "b", "unread").forEach(name -> trials.input(name, Distributions.normal(0, 1)));
                    trials.output("line", Experiment.formula("a - 2 * b"));
                    trials.output("bowl", Experiment.formula("abs(a)"));
                })
                .run();
        Map<String, List<Double>> spread = Draft.table(results, "spread");
        Map<String, List<Double>> drivers = Draft.table(results, "sensitivity");

        assertFigures(spread, "line.sd", 0.015, Math.sqrt(5), 1.96 * Math.sqrt(5 / 2e5));
        assertFigures(spread, "line.p95", 0.04, 1.6449 * Math.sqrt(5), 0.03);
        assertEquals(List.of("line by b", "line by a", "bowl by a"), List.copyOf(drivers.keySet()));
        assertFigures(drivers, "line by b", 0.02, -6 / Math.PI * Math.asin(1 / Math.sqrt(5)), 0.8);
        assertFigures(drivers, "bowl by a", 0.03, 0, 1);
        assertEquals(
                List.of("line", "bowl"),
                List.copyOf(results.alternatives().get(0).details().histograms().keySet()));
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void convergenceIsNotedAtEachDoubling(Sampling sampling) {
        Results results = Draft.of(trials -> {
                    trials.input("x", UNIT);
                    trials.output("y", Experiment.formula("x"));
                    trials.sampling(sampling);
                    trials.meansOnly();
                })
                .trials(320)
                .run();
        Map<String, List<Double>> rows = Draft.table(results, "convergence");
        double[] drawn = Draft.drawn(UNIT, sampling, 320, run -> {});
        // Stratified, the first ten are one from each of ten sections.
        int stride = sampling == Sampling.RANDOM ? 1 : 10;

        assertEquals(List.of("10", "20", "40", "80", "160", "320"), List.copyOf(rows.keySet()));
        assertFigures(
                rows,
                "10",
                1e-12,
                IntStream.range(0, 10).mapToDouble(i -> drawn[i * stride]).sum() / 10);
        assertFigures(
                rows,
                "320",
                0,
                results.estimate("y").value(),
                results.estimate("y").halfWidth());
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void whatWasNeverSeenKeepsAnInterval(Sampling sampling) {
        Estimate rare = Draft.of(UNIT, "x", sampling)
                .trials(1000)
                .antithetic()
                .measure("rare", "P(y > 2)")
                .run()
                .estimate("rare");

        assertEquals(0, rare.low());
        assertEquals(3.84 / 503.84, rare.high(), 1e-5);
    }

    @Test
    void theFirstTrialThatFailsIsNamedWithItsInputs() {
        Distribution values = Distributions.trace(Numbers.of(4, 1, -2.5, -9), true);
        RunFailedException formula =
                assertThrows(RunFailedException.class, Draft.of(values, "sqrt(x)", Sampling.RANDOM)::run);
        RunFailedException code = assertThrows(RunFailedException.class, Draft.of(trials -> {
            Trials.Value x = trials.input("x", values);
            trials.output("y", () -> Math.floorDiv(1, (int) x.get() - 1));
        })::run);

        assertEquals("the draft model failed in trial 3: y is not a number when x = -2.5", formula.getMessage());
        assertEquals(
                "the draft model failed in trial 2: y could not be worked out: / by zero, when x = 1",
                code.getMessage());
    }

    @Test
    void settingsThatNeedAClockAreAllRefused() {
        BadInputException refusal = assertThrows(
                BadInputException.class,
                Draft.of(UNIT, "x", Sampling.RANDOM)
                        .replications(5)
                        .until(9)
                        .warmup(1)
                        .trials(3)
                        .antithetic()::run);

        assertEquals(
                List.of("run.replications", "run.until", "run.warmup", "run.trials"),
                refusal.faults().stream().map(Fault::path).toList());
    }

    @Test
    void aGeneratorTooShortForTheTrialsIsWarnedOf() {
        Results results = Draft.of(UNIT, "x", Sampling.RANDOM)
                .generator(Generators.lcg(BigInteger.valueOf(16), 5, 3))
                .trials(100)
                .run();

        assertEquals(List.of("weak_generator"), Sketch.codes(results));
    }

    @Test
    void anInterruptedRunGivesWhatItHas() {
        Results results = Draft.of(UNIT, "x", Sampling.RANDOM)
                .trials(1L << 40)
                .listener(message -> {
                    if (message instanceof Progress) {
                        Thread.currentThread().interrupt();
                    }
                })
                .run();

        assertTrue(Thread.interrupted());
        assertTrue(results.partial());
    }

    private static void assertFigures(
            Map<String, List<Double>> table, String label, double within, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], Objects.requireNonNull(table.get(label)).get(i), within, label);
        }
    }
}
