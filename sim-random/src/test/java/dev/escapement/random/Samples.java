package dev.escapement.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.StreamKey;
import dev.escapement.api.input.Uniforms;

/** Draws for tests. */
final class Samples {
    private Samples() {}

    static Uniforms uniforms(long seed) {
        return Generators.xoshiro256pp().stream(new StreamKey(seed, "test", 0, 0));
    }

    static double[] of(Distribution distribution, int count) {
        double[] values = new double[count];
        assertEquals(count, distribution.draw(uniforms(1), 0, values, count));
        return values;
    }

    /** The draw that one given uniform makes. */
    static double at(Distribution distribution, double u) {
        double[] value = new double[1];
        distribution.draw(() -> u, 0, value, 1);
        return value[0];
    }

    /** The next uniforms of a stream. */
    static double[] next(Uniforms stream, int count) {
        double[] values = new double[count];
        stream.fill(values, count);
        return values;
    }

    static void assertClose(double expected, double actual, double relativeError) {
        assertEquals(expected, actual, Double.isFinite(expected) ? relativeError * Math.abs(expected) + 1e-300 : 0);
    }
}
