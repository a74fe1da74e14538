package dev.escapement.random.internal.generator;

import dev.escapement.api.input.StreamKey;
import dev.escapement.random.internal.modular.Modulus;
import dev.escapement.random.internal.modular.Period;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Von Neumann's generator: the middle four digits of the square of the last four. */
public record MidSquare(OptionalLong seed) implements Algorithm {
    private static final Modulus FOUR_DIGITS = Modulus.of(10_000);

    @Override
    public String name() {
        return seed.isPresent() ? "{type: mid_square, seed: " + seed.getAsLong() + "}" : "mid_square";
    }

    /** Every cycle is too short to share out, so each later stream has a seed of its own. */
    @Override
    public IntegerSequence stream(StreamKey key) {
        long origin = origin(key.seed());
        long[] z = {key.ordinal() == 0 ? origin : Seeds.residue(Seeds.with(origin, key.ordinal()), 0, FOUR_DIGITS)};
        return new Residues(() -> z[0] = step(z[0]), FOUR_DIGITS);
    }

    @Override
    public Period period(long runSeed) {
        List<Long> seen = new ArrayList<>();
        long z = origin(runSeed);
        for (; !seen.contains(z); z = step(z)) {
            seen.add(z);
        }
        int wayIn = seen.indexOf(z);
        return new Period(
                BigInteger.valueOf(seen.size() - wayIn),
                false,
                "Found by following the sequence, which must repeat within 10,000 steps: after " + wayIn
                        + (wayIn == 1 ? " step" : " steps") + " it is in the cycle " + seen.subList(wayIn, seen.size())
                        + ".");
    }

    @Override
    public Optional<String> flaw(long runSeed) {
        return Optional.of(
                "falls into a cycle of four numbers or fewer, from any seed, in about a hundred steps at most");
    }

    private long origin(long runSeed) {
        return seed.orElseGet(() -> Seeds.residue(runSeed, 0, FOUR_DIGITS));
    }

    private static long step(long z) {
        return z * z / 100 % 10_000;
    }
}
