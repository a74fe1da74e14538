package dev.escapement.engine.internal.input;

import dev.escapement.api.input.Uniforms;

/** A generator's stream as an input gets it: counted, and mirrored in the second half of an antithetic pair. */
public final class CountedStream implements Uniforms {
    private static final double BELOW_ONE = Math.nextDown(1.0);

    private final Uniforms source;
    private final boolean mirrored;
    private long drawn;

    CountedStream(Uniforms source, boolean mirrored) {
        this.source = source;
        this.mirrored = mirrored;
    }

    /** 1 − U, which must not round to 1. */
    public static double mirror(double uniform) {
        return Math.min(1 - uniform, BELOW_ONE);
    }

    public long drawn() {
        return drawn;
    }

    @Override
    public double next() {
        drawn++;
        return mirrored ? mirror(source.next()) : source.next();
    }

    @Override
    public void fill(double[] into, int count) {
        drawn += count;
        source.fill(into, count);
        for (int i = 0; mirrored && i < count; i++) {
            into[i] = mirror(into[i]);
        }
    }
}
