package dev.escapement.stats.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static Moments of(List<Double> values) {
        Moments moments = new Moments();
        values.forEach(moments::add);
        return moments;
    }

    @Test
    void aLargeOffsetCostsNoDigits() {
        Moments moments = of(List.of(1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16));
        assertEquals(1e9 + 10, moments.mean());
        assertEquals(30, moments.variance(), 1e-6);
        assertEquals(Math.sqrt(7.5), moments.standardError(), 1e-6);
    }

    @Test
    void aSpreadIsRightWhereItsSquareWouldNotFitADouble() {
        for (double unit : new double[] {1e-300, 1e-160, 1e-136, 1e135, 1e160, 1e300}) {
            double[] values = {4 * unit, 7 * unit, 13 * unit, 16 * unit};
            Moments merged = of(List.of(values[0], values[1]));
            merged.merge(of(List.of(values[2], values[3])));
            Moments bulk = new Moments();
            bulk.addAll(values, values.length);
            for (Moments moments : List.of(of(List.of(values[0], values[1], values[2], values[3])), merged, bulk)) {
                assertEquals(Math.sqrt(30), moments.standardDeviation() / unit, 1e-12);
                assertEquals(Math.sqrt(7.5), moments.standardError() / unit, 1e-12);
            }
        }
        assertEquals(3, of(List.of(0.0, 1e-200, 3.0)).variance(), 1e-12);
    }

    @Test
    void tooFewValuesGiveNoFigure() {
        assertEquals(Double.NaN, of(List.of()).mean());
        assertEquals(Double.NaN, of(List.of(3.0)).variance());
    }

    @Test
    void levelsCountByTheirTime() {
        Observations level = new Observations(Needs.NOTHING.withQuantiles().with(value -> value >= 4), Weighting.TIME);
        level.add(4, 1);
        level.add(0, 3);
        level.reach(9);
        assertEquals(Math.sqrt(3), level.standardDeviation(), 1e-15);
        assertEquals(0.25, level.share(0));
        assertEquals(0, level.quantile(0.75));
        assertEquals(4, level.quantile(0.76));
        assertEquals(0, level.min());
        assertEquals(9, level.max());
    }

    @Property(seed = "1", tries = 200)
    void mergedStatisticsEqualPooledOnes(
            @ForAll @Size(max = 30) List<@DoubleRange(min = -50, max = 50) Double> first,
            @ForAll @Size(max = 30) List<@DoubleRange(min = -50, max = 50) Double> second) {
        Needs needs = Needs.NOTHING.withQuantiles().with(value -> value > 1);
        Observations merged = new Observations(needs, Weighting.EQUAL);
        Observations other = new Observations(needs, Weighting.EQUAL);
        Observations pooled = new Observations(needs, Weighting.EQUAL);
        first.forEach(value -> merged.add(value, 1));
        second.forEach(value -> other.add(value, 1));
        Stream.concat(first.stream(), second.stream()).forEach(value -> pooled.add(value, 1));
        merged.merge(other);
        assertEquals(pooled.standardDeviation(), merged.standardDeviation(), 1e-10);
        assertEquals(pooled.min(), merged.min(), 0);
        assertEquals(pooled.max(), merged.max(), 0);
        assertEquals(pooled.share(0), merged.share(0));
        assertEquals(pooled.quantile(0.3), merged.quantile(0.3));
    }

    @Test
    void mergedAndStoredMomentsKeepTheirCountAndWeight() throws IOException {
        Moments merged = of(List.of(1.0, 2.0));
        merged.merge(of(List.of(6.0)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        merged.write(new DataOutputStream(bytes));
        Moments stored = Moments.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertEquals(3, stored.count());
        assertEquals(3, stored.weight());
        assertEquals(3, stored.mean(), 1e-15);
        assertEquals(7, stored.variance(), 1e-14);
        assertEquals(14 / 3.0, stored.meanSquare(), 1e-14);
    }
}
