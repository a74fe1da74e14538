package dev.escapement.random.internal.math;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a tail takes a given probability, by Newton's method on its logarithm. The law must have a log-concave
 * density, as the logarithm of a gamma and the logit of a beta do: the method then converges from any start.
 */
public final class TailSolver {
    private static final int MOST_STEPS = 200;

    /** Convergence is quadratic, so after a miss this small the next would be lost in rounding. */
    private static final double CLOSE = 1e-9;

    private TailSolver() {}

    /**
     * The point whose smaller tail is that of {@code wanted}, which must be above 0.
     *
     * @param centre a point well inside the law, towards which to retreat when a tail underflows
     */
    public static double solve(
            DoubleFunction<Tails> tails, DoubleUnaryOperator density, Tails wanted, double guess, double centre) {
        boolean lower = wanted.lower() <= wanted.upper();
        double target = lower ? wanted.lower() : wanted.upper();
        double sound = centre;
        double x = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            Tails here = tails.apply(x);
            double tail = lower ? here.lower() : here.upper();
            double miss = Logarithm.of(tail / target);
            double move = (lower ? -miss : miss) * tail / density.applyAsDouble(x);
            if (!Double.isFinite(move)) {
                x = (x + sound) / 2;
            } else if (Math.abs(miss) < CLOSE || x + move == x) {
                return x + move;
            } else {
                sound = x;
                double longest = 2 + Math.abs(x - centre);
                x += Math.max(-longest, Math.min(longest, move));
            }
        }
        return x;
    }
}
