package dev.escapement.random.internal.generator;

import dev.escapement.random.internal.modular.Modulus;
import java.util.function.LongSupplier;

/** A stream whose U is z / m. */
record Residues(LongSupplier integers, Modulus modulus) implements IntegerSequence {
    @Override
    public long nextInteger() {
        return integers.getAsLong();
    }

    @Override
    public double fraction(long integer) {
        return modulus.fraction(integer);
    }
}
