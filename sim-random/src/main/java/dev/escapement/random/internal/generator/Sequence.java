package dev.escapement.random.internal.generator;

import dev.escapement.api.input.Uniforms;

/** A stream, as integers and the rule that makes a fraction of each. */
public interface Sequence extends Uniforms {
    /** The next integer, without a sign. */
    long nextInteger();

    /** The U of an integer: below 1, and perhaps 0. */
    double fraction(long integer);

    /** The U that a variate takes in place of 0: half the least step. */
    default double forZero() {
        return fraction(1) / 2;
    }

    @Override
    default double next() {
        double u = fraction(nextInteger());
        return u > 0 ? u : forZero();
    }
}
