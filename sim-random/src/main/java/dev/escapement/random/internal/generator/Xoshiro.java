package dev.escapement.random.internal.generator;

import dev.escapement.api.input.StreamKey;
import dev.escapement.random.internal.modular.Period;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * xoshiro256++ (Blackman and Vigna, 2021). A stream starts at a hash of its key, anywhere on a cycle of 2²⁵⁶ − 1, so no
 * two will meet.
 */
public final class Xoshiro implements Algorithm {
    private final long @Nullable [] state;

    /** With the four words that start the first stream, or null to leave that to the run's seed. */
    public Xoshiro(long @Nullable [] state) {
        this.state = state;
    }

    @Override
    public String name() {
        return state == null
                ? "xoshiro256pp"
                : Arrays.stream(state)
                        .mapToObj(Long::toUnsignedString)
                        .collect(Collectors.joining(", ", "{type: xoshiro256pp, state: [", "]}"));
    }

    @Override
    public IntegerSequence stream(StreamKey key) {
        if (state != null && key.ordinal() == 0) {
            return new Words(state[0], state[1], state[2], state[3]);
        }
        long origin = Seeds.with(0, key.seed());
        for (int i = 0; state != null && i < state.length; i++) {
            origin = Seeds.with(origin, state[i]);
        }
        // Two words tell the input and two the replication, so streams of one experiment never start alike.
        long input = Seeds.with(origin, key.name());
        long replication = Seeds.with(input, key.replication());
        return new Words(
                Seeds.with(replication, 0),
                Seeds.with(replication, 1),
                Seeds.with(replication, input),
                Seeds.with(replication, origin));
    }

    @Override
    public Period period(long runSeed) {
        return new Period(
                BigInteger.ONE.shiftLeft(256).subtract(BigInteger.ONE),
                true,
                "Its state of 256 bits moves by a primitive polynomial, so it goes through all 2^256 − 1 states but 0.");
    }

    private static final class Words implements IntegerSequence {
        private static final long BITS_OF_ONE = 0x3FF0000000000000L;

        private long s0;
        private long s1;
        private long s2;
        private long s3;

        Words(long s0, long s1, long s2, long s3) {
            this.s0 = s0;
            this.s1 = s1;
            this.s2 = s2;
            this.s3 = s3;
        }

        @Override
        public long nextInteger() {
            long result = Long.rotateLeft(s0 + s3, 23) + s0;
            long shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = Long.rotateLeft(s3, 45);
            return result;
        }

        /** (the top 52 bits + ½) / 2⁵²: never 0 or 1, and 1 − U is exact. The bits make a double from 1 to 2. */
        @Override
        public double fraction(long integer) {
            return Double.longBitsToDouble(BITS_OF_ONE | (integer >>> 12)) - (1 - 0x1p-53);
        }

        @Override
        public double next() {
            return fraction(nextInteger());
        }

        /** The step of {@link #nextInteger} again, with the state in registers. */
        @Override
        public void fill(double[] into, int count) {
            long a = s0;
            long b = s1;
            long c = s2;
            long d = s3;
            for (int i = 0; i < count; i++) {
                into[i] = fraction(Long.rotateLeft(a + d, 23) + a);
                long shifted = b << 17;
                c ^= a;
                d ^= b;
                b ^= c;
                a ^= d;
                c ^= shifted;
                d = Long.rotateLeft(d, 45);
            }
            s0 = a;
            s1 = b;
            s2 = c;
            s3 = d;
        }
    }
}
