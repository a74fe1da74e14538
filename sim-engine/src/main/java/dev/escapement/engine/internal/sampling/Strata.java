package dev.escapement.engine.internal.sampling;

import dev.escapement.api.input.Uniforms;
import java.util.Arrays;

/**
 * One side of a Latin hypercube (McKay, Beckman and Conover, 1979): each observation falls in a stratum of its own. The
 * order of the strata is a keyed hash that can be inverted, as in Kensler (2013), so it takes no memory.
 */
final class Strata implements Points {
    private static final int ROUNDS = 4;
    private static final double BELOW_ONE = Math.nextDown(1.0);

    private final long size;
    private final Uniforms withinStratum;
    private final long mask;
    private final int halfOfBits;
    private final long[] factors = new long[ROUNDS];
    private final long[] terms = new long[ROUNDS];

    /** Makes each observation's stratum uniform, whatever the hash does. */
    private final long rotation;

    Strata(long size, Uniforms keys, Uniforms withinStratum) {
        this.size = size;
        this.withinStratum = withinStratum;
        int bits = Long.SIZE - Long.numberOfLeadingZeros(size - 1);
        mask = (1L << bits) - 1;
        halfOfBits = Math.max(1, bits / 2);
        Arrays.setAll(factors, round -> Points.key(keys) | 1);
        Arrays.setAll(terms, round -> Points.key(keys));
        rotation = Long.remainderUnsigned(Points.key(keys), size);
    }

    @Override
    public void fill(long place, double[] into, int count) {
        withinStratum.fill(into, count);
        for (int i = 0; i < count; i++) {
            into[i] = Math.min(BELOW_ONE, ((double) stratum(place + i) + into[i]) / (double) size);
        }
    }

    /** The hash permutes a power of two; it is repeated until it lands among the strata. */
    private long stratum(long place) {
        long hash = place;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                hash = (hash * factors[round] + terms[round]) & mask;
                hash ^= hash >>> halfOfBits;
            }
        } while (hash >= size);
        return hash < size - rotation ? hash + rotation : hash - (size - rotation);
    }
}
