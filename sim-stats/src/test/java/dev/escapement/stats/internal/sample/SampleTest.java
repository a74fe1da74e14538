package dev.escapement.stats.internal.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Details.Histogram;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
    private static Sample sample(double... values) {
        return new Sample(Numbers.of(values));
    }

    @Test
    void aLargeOffsetCostsNoDigits() {
        // A middle value, then 500 pairs a quarter to either side: all exact in binary.
        Sample sample = sample(IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> 1e12 + (i == 0 ? 0 : i % 2 == 0 ? 0.25 : -0.25))
                .toArray());
        assertEquals(1e12, sample.mean());
        assertEquals(0.25, sample.standardDeviation(), 1e-16);
        assertEquals(-0.999, sample.autocorrelation(1), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 5e307})
    void theFiguresScaleWithTheValues(double unit) {
        Sample sample = sample(unit, 2 * unit, 3 * unit);
        assertEquals(2, sample.mean() / unit, 1e-15);
        assertEquals(1, sample.standardDeviation() / unit, 1e-15);
        assertEquals(1, sample.histogram().shares().stream().sum(), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320, 7, 1e30, Double.MAX_VALUE})
    void equalValuesOfAnySizeShareOneBin(double value) {
        assertEquals(Numbers.of(1), sample(value, value).histogram().shares());
    }

    @Test
    void theIntervalIsStudents() {
        // With four degrees of freedom, the tables give 2.776445.
        assertEquals(
                2.776445 * Math.sqrt(2.5 / 5),
                sample(1, 2, 3, 4, 5).meanInterval(0.95).halfWidth(),
                1e-6);
    }

    @Test
    void quantilesAreLinearBetweenSortedValues() {
        Sample sample = sample(40, 10, 20, 30);
        assertEquals(25, sample.quantile(0.5));
        assertEquals(17.5, sample.quantile(0.25));
        assertEquals(40, sample.quantile(1));
    }

    @Test
    void onlyZerosAndOnesGetWilsonsInterval() {
        double zSquared = 1.959964 * 1.959964;
        assertEquals(
                zSquared / (4 + zSquared),
                sample(0, 0, 0, 0).shareInterval(0.95).orElseThrow().high(),
                1e-6);
        assertTrue(sample(0, 0.5, 1).shareInterval(0.95).isEmpty());
    }

    @Test
    void aValueOnAnEdgeFallsIntoTheBinThatStartsThere() {
        Histogram histogram = sample(0.1, 0.2, 0.3, 0.3, 0.5).histogram();
        assertEquals(new Histogram(0.1, 0.1, false, Numbers.of(0.2, 0.2, 0.4, 0, 0.2)), histogram);
    }

    @Test
    void independentValuesAreSeldomCalledDependent() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 2000)
                .mapToObj(i ->
                        sample(random.doubles(100).map(u -> -StrictMath.log(u)).toArray()))
                .filter(sample -> Autocorrelations.of(sample).showDependence())
                .count();
        assertTrue(alarms <= 35, alarms + " of 2000");
    }

    @Test
    void aWeeklyPatternIsDependence() {
        Random random = new Random(1);
        Autocorrelations found = Autocorrelations.of(sample(IntStream.range(0, 140)
                .mapToDouble(day -> random.nextGaussian() + (day % 7 == 0 ? 4 : 0))
                .toArray()));
        assertTrue(found.showDependence());
        assertEquals(7, found.strongestLag());
    }
}
