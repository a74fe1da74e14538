package dev.escapement.engine.internal.sampling;

import dev.escapement.api.input.Uniforms;

/** One input's uniforms in one stretch of trials, which may depend on their places in it. */
@FunctionalInterface
interface Points {

    /** Writes the uniforms of {@code count} observations, the first of which has that place in the stretch. */
    void fill(long place, double[] into, int count);

    /** 64 random bits. */
    static long key(Uniforms keys) {
        return (long) (keys.next() * 0x1p32) << 32 | (long) (keys.next() * 0x1p32);
    }
}
