package dev.escapement.random.internal.generator;

import dev.escapement.random.StreamKey;
import dev.escapement.random.internal.modular.Modulus;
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
    public Sequence stream(StreamKey key) {
        long origin = origin(key.seed());
        long[] z = {key.ordinal() == 0 ? origin : Seeds.residue(Seeds.with(origin, key.ordinal()), 0, FOUR_DIGITS)};
        return new Residues(() -> z[0] = step(z[0]), FOUR_DIGITS);
    }

    private long origin(long runSeed) {
        return seed.orElseGet(() -> Seeds.residue(runSeed, 0, FOUR_DIGITS));
    }

    private static long step(long z) {
        return z * z / 100 % 10_000;
    }
}
