package dev.escapement.random.internal.generator;

import dev.escapement.random.StreamKey;
import dev.escapement.random.internal.modular.Modulus;
import dev.escapement.random.internal.modular.Recurrence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The multiple recursive generator: z = a₁z₋₁ + … + aₖz₋ₖ mod m, and U = z / m. Fibonacci's is the simplest. */
public final class Congruential implements Algorithm {
    private final List<BigInteger> coefficients;
    private final long @Nullable [] seed;
    private final Recurrence recurrence;
    private final Track track;

    /** With a seed for each coefficient, oldest first, or null to leave them to the run's seed. */
    public Congruential(Modulus modulus, List<BigInteger> coefficients, long @Nullable [] seed) {
        this.coefficients = List.copyOf(coefficients);
        this.seed = seed;
        recurrence = new Recurrence(modulus, coefficients);
        track = Track.spacedFor(recurrence, modulus.value().pow(coefficients.size()), 1);
    }

    @Override
    public String name() {
        String ending = seed == null ? "}" : ", seed: " + Arrays.toString(seed) + "}";
        return "{type: congruential, m: " + recurrence.modulus().value() + ", coefficients: " + coefficients + ending;
    }

    @Override
    public Sequence stream(StreamKey key) {
        return new Residues(recurrence.after(track.start(origin(key.seed()), key.ordinal())), recurrence.modulus());
    }

    private long[] origin(long runSeed) {
        return seed != null
                ? seed
                : IntStream.range(0, recurrence.order())
                        .mapToLong(index -> Seeds.residue(runSeed, index, recurrence.modulus()))
                        .toArray();
    }
}
