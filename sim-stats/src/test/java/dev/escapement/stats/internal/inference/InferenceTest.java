package dev.escapement.stats.internal.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.stats.internal.summary.Moments;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
    private static double[] ones(int length) {
        return DoubleStream.generate(() -> 1).limit(length).toArray();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 29, 4_999, 5_000, 1_000_000})
    void criticalValuesAgreeWithAnotherLibrary(long degrees) {
        for (double tail : new double[] {0.25, 0.025, 1e-6}) {
            double expected = TDistribution.of((double) degrees).inverseSurvivalProbability(tail);
            assertEquals(expected, Student.quantile(tail, degrees), 1e-10 * expected);
        }
    }

    @Test
    void studentsIntervalUsesOneDegreeOfFreedomLess() {
        Moments values = new Moments();
        values.add(0.5);
        assertFalse(new Intervals(0.95).student(values).hasInterval());
        values.add(0);
        assertEquals(0.25 * 12.7062047, new Intervals(0.95).student(values).halfWidth(), 1e-7);
    }

    @Test
    void wilsonsIntervalHasNewcombesPublishedEnds() {
        Intervals intervals = new Intervals(0.95);
        assertEquals(0.2553, intervals.wilson(81, 263).low(), 5e-5);
        assertEquals(0.3662, intervals.wilson(81, 263).high(), 5e-5);
        assertEquals(0, intervals.wilson(0, 20).low());
        assertEquals(0.1611, intervals.wilson(0, 20).high(), 5e-5);
    }

    @Test
    void mserCutsATransientAndLeavesAFlatSeriesWhole() {
        SplittableRandom random = new SplittableRandom(1);
        double[] settling = IntStream.range(0, 500)
                .mapToDouble(i -> Math.max(0, 100 - i) + random.nextDouble())
                .toArray();
        assertEquals(110, Mser.truncation(settling, ones(500)), 10);
        assertEquals(0, Mser.truncation(ones(500), ones(500)));
        assertEquals(
                250, Mser.truncation(IntStream.range(0, 500).asDoubleStream().toArray(), ones(500)));
    }

    @Test
    void theTestOfIndependenceKeepsItsLevelOnSkewedValuesAndSeesAWalk() {
        SplittableRandom random = new SplittableRandom(1);
        long alarms = IntStream.range(0, 4000)
                .filter(i -> SerialCorrelation.of(
                                random.doubles(30).map(u -> 1 / u).toArray())
                        .isSignificant(0.05))
                .count();
        assertEquals(200, (double) alarms, 45);
        double[] walk = random.doubles(60, -1, 1).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        assertTrue(SerialCorrelation.of(walk).isSignificant(1e-5));
    }
}
