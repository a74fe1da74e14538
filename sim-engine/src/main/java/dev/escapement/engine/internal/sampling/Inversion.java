package dev.escapement.engine.internal.sampling;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Uniforms;
import java.util.SplittableRandom;

/** Draws a column of an input whose trials each have their first uniform given. */
final class Inversion {
    private final Distribution distribution;
    private final Tape tape;
    private final double[] one = new double[1];
    private boolean takesOneEach = true;

    Inversion(Distribution distribution, Tape tape) {
        this.distribution = distribution;
        this.tape = tape;
    }

    /** Most distributions take one uniform a draw, and get them all at once. One that takes more shows it by trying. */
    void draw(double[] firsts, double[] into, int count) {
        if (takesOneEach) {
            Offer offer = new Offer(firsts, count);
            distribution.draw(offer, 0, into, count);
            takesOneEach = offer.taken == count;
        }
        for (int row = 0; !takesOneEach && row < count; row++) {
            tape.begin(row);
            tape.dictate(firsts[row]);
            distribution.draw(tape, 0, one, 1);
            into[row] = one[0];
        }
    }

    /** The given uniforms, and then fillers, whose draws are thrown away. */
    private static final class Offer implements Uniforms {
        private final double[] given;
        private final int count;
        private final SplittableRandom fillers = new SplittableRandom(0);
        private long taken;

        Offer(double[] given, int count) {
            this.given = given;
            this.count = count;
        }

        @Override
        public double next() {
            return taken++ < count ? given[(int) taken - 1] : fillers.nextDouble(0x1p-53, 1);
        }

        @Override
        public void fill(double[] into, int wanted) {
            if (taken + wanted <= count) {
                System.arraycopy(given, (int) taken, into, 0, wanted);
                taken += wanted;
            } else {
                Uniforms.super.fill(into, wanted);
            }
        }
    }
}
