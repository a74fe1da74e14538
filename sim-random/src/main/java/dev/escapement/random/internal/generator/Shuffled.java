package dev.escapement.random.internal.generator;

import dev.escapement.random.StreamKey;
import java.util.Arrays;

/**
 * MacLaren and Marsaglia's shuffle (1965). A table holds the source's next numbers; the shuffler picks one to give out,
 * and the source fills its place.
 */
public record Shuffled(Algorithm source, Algorithm shuffler, int size) implements Algorithm {
    @Override
    public String name() {
        return "{type: shuffled, source: " + source.name() + ", shuffler: " + shuffler.name() + ", size: " + size + "}";
    }

    @Override
    public Sequence stream(StreamKey key) {
        return new Table(source.stream(key), shuffler.stream(shufflerKey(key)), size);
    }

    /** Under another name, so that one generator in both parts does not shuffle a stream by itself. */
    private static StreamKey shufflerKey(StreamKey key) {
        return new StreamKey(key.seed(), key.name() + " shuffler", key.replication(), key.ordinal());
    }

    private static final class Table implements Sequence {
        private final Sequence source;
        private final Sequence shuffler;
        private final long[] waiting;

        Table(Sequence source, Sequence shuffler, int size) {
            this.source = source;
            this.shuffler = shuffler;
            waiting = new long[size];
            Arrays.setAll(waiting, i -> source.nextInteger());
        }

        @Override
        public long nextInteger() {
            // The margin keeps a U of exactly j / size in place j, where the product would round just below it.
            double position = shuffler.fraction(shuffler.nextInteger()) * waiting.length * (1 + 0x1p-51);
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
