package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.math.Logarithm;

/** A sum of a few exponentials, drawn as the logarithm of a product of as many uniforms. It needs no table. */
public final class Erlang extends Gamma {
    /** A longer product could underflow, and would be slower than the gamma's table. */
    public static final int MOST_PHASES = 12;

    private final int phases;
    private final double mean;

    /** From 2 to {@link #MOST_PHASES} phases, which take {@code mean} together. */
    public Erlang(int phases, double mean) {
        super(phases, mean / phases);
        this.phases = phases;
        this.mean = mean;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            double product = uniforms.next();
            for (int phase = 1; phase < phases; phase++) {
                product *= uniforms.next();
            }
            into[i] = product;
        }
        Logarithm.scaleEach(into, count, -mean / phases);
        return count;
    }
}
