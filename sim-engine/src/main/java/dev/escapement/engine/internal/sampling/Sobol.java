package dev.escapement.engine.internal.sampling;

import dev.escapement.api.input.Uniforms;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence, with the direction numbers of Joe and Kuo (2008), under Owen's nested scrambling. The scrambling is
 * a hash in which a digit depends only on the digits before it (Laine and Karras, 2011; Burley, 2020).
 */
public final class Sobol {
    /** As far as the table of direction numbers goes. */
    public static final int MOST_DIMENSIONS = 21_201;

    private static final int DIGITS = 31;

    /** The most points in one section. */
    public static final long MOST_POINTS = (1L << DIGITS) - 1;

    private static final long BITS_OF_ONE = 0x3FF0000000000000L;

    /** By dimension, with the leading binary digit in the lowest bit, as carries move upwards. */
    private final long[][] directions;

    Sobol(int dimensions) {
        directions = new long[dimensions][DIGITS];
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        for (int digit = 0; digit < DIGITS; digit++) {
            // The Gray code of this index has one bit set, so its point is one direction number.
            double[] point = sequence.skipTo((int) ((2L << digit) - 1));
            for (int dimension = 0; dimension < dimensions; dimension++) {
                directions[dimension][digit] = Long.reverse((long) (point[dimension] * 0x1p63) << 1);
            }
        }
    }

    /** One coordinate of the points, from the one with index {@code first} on. */
    Points coordinate(int dimension, long first, Uniforms keys) {
        long[] own = directions[dimension];
        long term = Points.key(keys);
        long factor = Points.key(keys) | 1;
        long secondTerm = Points.key(keys);
        return (place, into, count) -> {
            long index = first + place;
            long digits = digitsAt(own, index);
            for (int i = 0; i < count; i++) {
                into[i] = fraction(mix((mix(digits + term) + secondTerm) * factor));
                digits ^= own[Long.numberOfTrailingZeros(++index)];
            }
        };
    }

    private static long digitsAt(long[] own, long index) {
        long digits = 0;
        for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
            digits ^= own[Long.numberOfTrailingZeros(gray)];
        }
        return digits;
    }

    /** The factors are even, so a bit is flipped by lower bits alone. */
    private static long mix(long digits) {
        long once = digits ^ (digits * 0x9E3779B97F4A7C16L);
        return once ^ (once * 0xBF58476D1CE4E5B4L);
    }

    /** The middle of the cell that the first 52 digits name: never 0 or 1. */
    private static double fraction(long digits) {
        return Double.longBitsToDouble(BITS_OF_ONE | (Long.reverse(digits) >>> 12)) - (1 - 0x1p-53);
    }
}
