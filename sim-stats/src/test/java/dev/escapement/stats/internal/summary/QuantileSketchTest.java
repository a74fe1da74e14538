package dev.escapement.stats.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantileSketchTest {
    private static QuantileSketch of(double... values) {
        QuantileSketch sketch = new QuantileSketch(Weighting.EQUAL);
        Arrays.stream(values).forEach(value -> sketch.add(value, 1));
        return sketch;
    }

    @Test
    void aSmallSampleIsInterpolatedBetweenItsSortedValues() {
        QuantileSketch delays = of(0, 0.8, 1, 0, 0.9, 3);
        assertEquals(0, delays.quantile(0.2));
        assertEquals(0.4, delays.quantile(0.3), 1e-15);
        assertEquals(0.85, delays.quantile(0.5), 1e-15);
        assertEquals(3, delays.quantile(1));
        assertEquals(Double.NaN, of().quantile(0.5));
    }

    @Test
    void aTailLiesStrictlyBeyondItsQuantile() {
        QuantileSketch values =
                of(IntStream.rangeClosed(1, 101).asDoubleStream().toArray());
        assertEquals(99, values.tailMean(0.95), 1e-12);
        assertEquals(3, values.tailMean(0.05), 1e-12);
        assertEquals(7, of(7, 7, 7).tailMean(0.9));
    }

    @Test
    void aHundredThousandValuesAreExact() {
        double[] values = new SplittableRandom(1).doubles(100_000).toArray();
        QuantileSketch sketch = of(values);
        Arrays.sort(values);
        assertEquals((values[49_999] + values[50_000]) / 2, sketch.quantile(0.5), 1e-16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heavy tail", "rising", "large offset", "half zeros"})
    void aLongStreamKeepsItsRankErrorAlsoWhenMergedAndStored(String shape) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        double[] values = IntStream.range(0, 800_000)
                .mapToDouble(i -> switch (shape) {
                    case "heavy tail" -> 1 / Math.pow(random.nextDouble(), 2);
                    case "rising" -> i + 1000 * random.nextDouble();
                    case "large offset" -> 1e7 + random.nextDouble();
                    default -> Math.max(0, random.nextGaussian());
                })
                .toArray();
        QuantileSketch sketch = of(Arrays.copyOfRange(values, 0, 500_000));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        of(Arrays.copyOfRange(values, 500_000, values.length)).write(new DataOutputStream(bytes));
        assertTrue(bytes.size() < 250_000);
        sketch.merge(QuantileSketch.read(
                new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), Weighting.EQUAL));
        Arrays.sort(values);
        for (double p : new double[] {0.0001, 0.001, 0.01, 0.25, 0.49, 0.51, 0.9, 0.99, 0.999, 0.9999}) {
            double error = Math.min(0.001, 0.02 * Math.min(p, 1 - p));
            double quantile = sketch.quantile(p);
            assertTrue(values[(int) ((p - error) * (values.length - 1))] <= quantile, "at " + p);
            assertTrue(quantile <= values[(int) Math.ceil((p + error) * (values.length - 1))], "at " + p);
        }
        double tail = Arrays.stream(values, 792_000, 800_000).average().orElseThrow();
        assertEquals(tail, sketch.tailMean(0.99), 1e-3 * tail);
    }
}
