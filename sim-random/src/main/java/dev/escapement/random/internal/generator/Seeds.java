package dev.escapement.random.internal.generator;

import dev.escapement.random.internal.modular.Modulus;

/** Spreads a seed over a generator's state, with the mixing function of SplitMix64 (Steele, Lea and Flood, 2014). */
final class Seeds {
    /** The run's seed unless a scenario sets one. With it, a generator that has a published start keeps that. */
    static final long DEFAULT = 1;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    /** A hash that has taken in one more value. For a given hash, no two values give the same result. */
    static long with(long hash, long value) {
        long z = hash + (value + 1) * GOLDEN;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** A hash that has taken in a name. {@code String.hashCode} would give {@code Aa} and {@code BB} one stream. */
    static long with(long hash, String name) {
        long result = with(hash, name.length());
        for (int i = 0; i < name.length(); i++) {
            result = with(result, name.charAt(i));
        }
        return result;
    }

    /** The word at an index of the state that a seed gives: from 1 to m − 1. */
    static long residue(long seed, int index, Modulus modulus) {
        long nonZero = modulus.value().longValue() - 1;
        return 1 + Long.remainderUnsigned(with(with(0, seed), index), nonZero);
    }
}
