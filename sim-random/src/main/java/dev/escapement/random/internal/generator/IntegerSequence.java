package dev.escapement.random.internal.generator;

import dev.escapement.api.input.Uniforms;

/** A stream, as integers and the rule that makes a fraction of each. */
public interface IntegerSequence extends Uniforms {
    /** The next integer, without a sign. */
    long nextInteger();

    /** The U of an integer: below 1, and perhaps 0. */
    double fraction(long integer);

    /** The next U as the generator defines it, which may be 0. */
    default double nextFraction() {
        return fraction(nextInteger());
    }

    /** The U that a variate takes in place of 0: half the least step. */
    default double forZero() {
        return fraction(1) / 2;
    }

    @Override
    default double next() {
        double u = nextFraction();
        return u > 0 ? u : forZero();
    }
}
