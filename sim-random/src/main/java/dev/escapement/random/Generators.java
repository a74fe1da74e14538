package dev.escapement.random;

import dev.escapement.api.input.Generator;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.random.internal.generator.Algorithm;
import dev.escapement.random.internal.generator.Congruential;
import dev.escapement.random.internal.generator.Lcg;
import dev.escapement.random.internal.generator.MidSquare;
import dev.escapement.random.internal.generator.Mrg32k3a;
import dev.escapement.random.internal.generator.Pmmlcg;
import dev.escapement.random.internal.generator.Shuffled;
import dev.escapement.random.internal.generator.Tausworthe;
import dev.escapement.random.internal.generator.Xoshiro;
import dev.escapement.random.internal.modular.Modulus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/**
 * The generators that a scenario can name.
 *
 * <p>A generator's own seed or state starts the first stream of the first replication; without one, the run's seed
 * decides. A bad argument throws a {@link BadInputException} whose path is the scenario's key for it.
 */
public final class Generators {
    private static final int LONGEST_REGISTER = 1279;
    private static final int MOST_COEFFICIENTS = 250;
    private static final int LARGEST_TABLE = 1 << 20;

    private Generators() {}

    /** The default: the quickest here, with no known flaw. */
    public static Generator xoshiro256pp() {
        return new Xoshiro(null);
    }

    /** From four words of 64 bits, not all 0. */
    public static Generator xoshiro256pp(long... state) {
        requireSize("state", state.length, 4, "words");
        requireNotAllZero("state", state, "its words");
        return new Xoshiro(state.clone());
    }

    /** L'Ecuyer's generator, with his streams and substreams. */
    public static Generator mrg32k3a() {
        return new Mrg32k3a(null);
    }

    /** From six words, oldest first in each three, as L'Ecuyer's programs take them. */
    public static Generator mrg32k3a(long... state) {
        requireSize("state", state.length, 6, "words");
        for (int i = 0; i < state.length; i++) {
            requireRange("state." + i, state[i], 0, (i < 3 ? Mrg32k3a.M1 : Mrg32k3a.M2) - 1);
        }
        requireNotAllZero("state", Arrays.copyOfRange(state, 0, 3), "its first three words");
        requireNotAllZero("state", Arrays.copyOfRange(state, 3, 6), "its last three words");
        return new Mrg32k3a(state.clone());
    }

    /** Law and Kelton's generator. It starts from their seed while the run's seed is 1. */
    public static Generator pmmlcg() {
        return new Pmmlcg(OptionalLong.empty());
    }

    /** Law and Kelton's generator, from a seed of its own. */
    public static Generator pmmlcg(long seed) {
        requireRange("seed", seed, 1, Pmmlcg.MODULUS - 1);
        return new Pmmlcg(OptionalLong.of(seed));
    }

    /** z ← a z + c mod m, for any m up to 2⁶³. */
    public static Generator lcg(BigInteger m, long a, long c) {
        return lcg(m, a, c, OptionalLong.empty());
    }

    /** z ← a z + c mod m, from a seed of its own. */
    public static Generator lcg(BigInteger m, long a, long c, long seed) {
        return lcg(m, a, c, OptionalLong.of(seed));
    }

    private static Generator lcg(BigInteger m, long a, long c, OptionalLong seed) {
        Modulus modulus = modulus(m);
        long largest = m.longValue() - 1;
        requireRange("a", a, 1, largest);
        requireRange("c", c, 0, largest);
        seed.ifPresent(z -> requireRange("seed", z, 0, largest));
        if (c == 0 && seed.equals(OptionalLong.of(0))) {
            throw new BadInputException("seed", "is 0, and so is c, so every number would be 0; give a seed above 0.");
        }
        return new Lcg(modulus, a, c, seed);
    }

    /** The middle four digits of a square. */
    public static Generator midSquare() {
        return new MidSquare(OptionalLong.empty());
    }

    /** The middle four digits of a square, from a seed of its own. */
    public static Generator midSquare(long seed) {
        requireRange("seed", seed, 0, 9999);
        return new MidSquare(OptionalLong.of(seed));
    }

    /** Each bit is the sum, modulo 2, of those r and q places back; the first q are ones while the run's seed is 1. */
    public static Generator tausworthe(int r, int q, int bits) {
        requireRange("q", q, 2, LONGEST_REGISTER);
        requireRange("r", r, 1, q - 1);
        requireRange("bits", bits, 1, 63);
        return new Tausworthe(r, q, bits);
    }

    /** z = a₁z₋₁ + a₂z₋₂ + … mod m. */
    public static Generator congruential(BigInteger m, long[] coefficients) {
        return new Congruential(modulus(m), coefficients(m, coefficients), null);
    }

    /** z = a₁z₋₁ + a₂z₋₂ + … mod m, from a seed for each coefficient, oldest first. */
    public static Generator congruential(BigInteger m, long[] coefficients, long[] seed) {
        Modulus modulus = modulus(m);
        List<BigInteger> checked = coefficients(m, coefficients);
        requireSize("seed", seed.length, coefficients.length, "numbers, one for each coefficient");
        for (int i = 0; i < seed.length; i++) {
            requireRange("seed." + i, seed[i], 0, m.longValue() - 1);
        }
        requireNotAllZero("seed", seed, "its numbers");
        return new Congruential(modulus, checked, seed.clone());
    }

    /** The source's numbers, given out from a table of that size in an order that the shuffler picks. */
    public static Generator shuffled(Generator source, Generator shuffler, int size) {
        requireRange("size", size, 1, LARGEST_TABLE);
        return new Shuffled(builtIn("source", source), builtIn("shuffler", shuffler), size);
    }

    private static Algorithm builtIn(String key, Generator generator) {
        if (generator instanceof Algorithm algorithm) {
            return algorithm;
        }
        throw new BadInputException(key, "must be one of the built-in generators.");
    }

    private static Modulus modulus(BigInteger m) {
        if (m.compareTo(BigInteger.TWO) < 0 || m.compareTo(Modulus.LARGEST) > 0) {
            throw new BadInputException("m", "is " + m + ", but must be from 2 to 2^63 (" + Modulus.LARGEST + ").");
        }
        return new Modulus(m);
    }

    private static List<BigInteger> coefficients(BigInteger m, long[] coefficients) {
        if (coefficients.length < 1 || coefficients.length > MOST_COEFFICIENTS) {
            throw new BadInputException(
                    "coefficients", "lists " + coefficients.length + "; give from 1 to " + MOST_COEFFICIENTS + ".");
        }
        requireNotAllZero(
                "coefficients",
                Arrays.stream(coefficients).map(a -> a % m.longValue()).toArray(),
                "they");
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList();
    }

    private static void requireRange(String key, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInputException(key, "is " + value + ", but must be from " + least + " to " + most + ".");
        }
    }

    private static void requireSize(String key, int size, int wanted, String things) {
        if (size != wanted) {
            throw new BadInputException(key, "lists " + size + ", but needs " + wanted + " " + things + ".");
        }
    }

    private static void requireNotAllZero(String key, long[] words, String subject) {
        if (Arrays.stream(words).allMatch(word -> word == 0)) {
            throw new BadInputException(key, "would give nothing but zeros: " + subject + " must not all be 0.");
        }
    }
}
