package dev.escapement.stats.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Details;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void wholeNumbersGetABinEach() {
        Bins bins = new Bins();
        bins.add(0, 1);
        bins.add(2, 2);
        bins.add(-1, 1);
        assertEquals(new Details.Histogram(-1, 1, true, Numbers.of(0.25, 0.25, 0, 0.5)), bins.histogram());
    }

    @Test
    void mergedAndStoredTablesCountAsOnePooledTableDoes() throws IOException {
        double[] values = new SplittableRandom(1)
                .doubles(2000)
                .map(u -> Math.log(u) * 40 + 3)
                .toArray();
        Bins narrow = new Bins();
        Bins wide = new Bins();
        Arrays.stream(values).forEach(value -> (Math.abs(value) < 1 ? narrow : wide).add(value, 1));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        wide.write(new DataOutputStream(bytes));
        narrow.merge(Bins.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))));
        Details.Histogram histogram = narrow.histogram();
        assertFalse(histogram.whole());
        assertEquals(1, histogram.shares().stream().sum(), 1e-12);
        for (int i = 0; i < histogram.shares().size(); i++) {
            double low = histogram.start() + i * histogram.width();
            long inside = Arrays.stream(values)
                    .filter(value -> low <= value && value < low + histogram.width())
                    .count();
            assertEquals((double) inside / 2000, histogram.shares().get(i), 1e-15);
        }
    }
}
