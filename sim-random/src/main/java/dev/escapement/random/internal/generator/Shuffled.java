package dev.escapement.random.internal.generator;

import dev.escapement.api.input.StreamKey;
import dev.escapement.random.internal.modular.Factors;
import dev.escapement.random.internal.modular.Period;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * MacLaren and Marsaglia's shuffle (1965). A table holds the source's next numbers; the shuffler picks one to give out,
 * and the source fills its place.
 */
public record Shuffled(Algorithm source, Algorithm shuffler, int size) implements Algorithm {
    private static final int LONGEST_SEARCHED = 4_000_000;

    /** More draws than any source or shuffler takes to reach its cycle. */
    private static final int WAY_IN = 20_000;

    @Override
    public String name() {
        return "{type: shuffled, source: " + source.name() + ", shuffler: " + shuffler.name() + ", size: " + size + "}";
    }

    @Override
    public IntegerSequence stream(StreamKey key) {
        return new Table(source.stream(key), shuffler.stream(shufflerKey(key)), size);
    }

    /** Once the shuffler has gone round, the table depends only on where the two are in their cycles. */
    @Override
    public Period period(long runSeed) {
        BigInteger first = source.period(runSeed).length();
        BigInteger second = shuffler.period(runSeed).length();
        if (first == null || second == null) {
            return new Period(null, false, "It depends on the periods of source and shuffler, and one is not known.");
        }
        BigInteger multiple = Factors.commonMultiple(first, second);
        String bound = "It divides " + multiple + ", the least common multiple of the periods of source and shuffler";
        if (multiple.compareTo(BigInteger.valueOf(LONGEST_SEARCHED)) > 0) {
            return new Period(
                    null,
                    false,
                    bound + ", and usually equals it. A cycle is searched only up to " + LONGEST_SEARCHED
                            + " numbers.");
        }
        BigInteger length = BigInteger.valueOf(shortestRepeat(firstStream(runSeed), multiple.intValue()));
        return new Period(length, false, bound + ", and was found by following the sequence.");
    }

    @Override
    public Optional<String> crowding(long runSeed, long streams, long mostDraws) {
        return source.crowding(runSeed, streams, mostDraws + size).map(fault -> "has a source that " + fault);
    }

    @Override
    public Optional<String> flaw(long runSeed) {
        return Screening.flaw(this, runSeed);
    }

    private int shortestRepeat(IntegerSequence sequence, int multiple) {
        for (int i = 0; i < WAY_IN + size + multiple; i++) {
            sequence.nextInteger();
        }
        long[] cycle =
                LongStream.generate(sequence::nextInteger).limit(multiple).toArray();
        return IntStream.rangeClosed(1, multiple)
                .filter(shift ->
                        multiple % shift == 0 && Arrays.equals(cycle, shift, multiple, cycle, 0, multiple - shift))
                .findFirst()
                .orElseThrow();
    }

    /** Under another name, so that one generator in both parts does not shuffle a stream by itself. */
    private static StreamKey shufflerKey(StreamKey key) {
        return new StreamKey(key.seed(), key.name() + " shuffler", key.replication(), key.ordinal());
    }

    private static final class Table implements IntegerSequence {
        private final IntegerSequence source;
        private final IntegerSequence shuffler;
        private final long[] waiting;

        Table(IntegerSequence source, IntegerSequence shuffler, int size) {
            this.source = source;
            this.shuffler = shuffler;
            waiting = new long[size];
            Arrays.setAll(waiting, i -> source.nextInteger());
        }

        @Override
        public long nextInteger() {
            // The margin keeps a U of exactly j / size in place j, where the product would round just below it.
            double position = shuffler.nextFraction() * waiting.length * (1 + 0x1p-51);
            int place = Math.min(waiting.length - 1, (int) position);
            long chosen = waiting[place];
            waiting[place] = source.nextInteger();
            return chosen;
        }

        @Override
        public double fraction(long integer) {
            return source.fraction(integer);
        }

        @Override
        public double forZero() {
            return source.forZero();
        }
    }
}
