package dev.escapement.stats.internal.summary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BulkTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aRadixSortAgreesWithComparing() {
        List<DoubleSupplier> kinds = List.of(
                random::nextGaussian,
                () -> random.nextInt(5) - 2,
                () -> 1e9 + random.nextDouble(),
                () -> random.nextInt(1000) == 0 ? -1e300 : 1 + random.nextDouble() * 1e-9,
                () -> Math.scalb(random.nextGaussian(), random.nextInt(-1070, 1020)),
                () -> 7);
        for (DoubleSupplier kind : kinds) {
            double[] values = DoubleStream.generate(kind).limit(5_001).toArray();

            assertArrayEquals(Arrays.stream(values, 0, 5_000).sorted().toArray(), RadixSort.sorted(values, 5_000));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 511, 512})
    void momentsInBulkAreThoseOfSingleValuesDespiteALargeOffset(int size) {
        double[] values = DoubleStream.generate(() -> 1e9 + random.nextInt(100))
                .limit(600)
                .toArray();
        Moments single = new Moments();
        Arrays.stream(values, 0, size).forEach(value -> single.add(value - 1e9));
        Moments bulk = new Moments();

        assertEquals(Arrays.stream(values, 0, size).sum(), bulk.addAll(values, size));
        assertEquals(1e9 + single.mean(), bulk.mean(), 1e-6);
        assertEquals(single.variance(), bulk.variance(), 1e-9);
    }
}
