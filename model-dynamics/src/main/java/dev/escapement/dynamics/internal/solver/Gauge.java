package dev.escapement.dynamics.internal.solver;

import dev.escapement.dynamics.internal.system.Frame;
import java.util.function.ToDoubleFunction;

/** A function of the frame, sampled over a stretch of a step: an output, or the margin of a {@link Threshold}. */
final class Gauge {
    /** The samples are at the Chebyshev-Lobatto points of this degree. */
    static final int DEGREE = Step.HIGHEST_DEGREE + 1;

    /** Of a smooth stretch, the highest terms of the polynomial through the samples are at most this share. */
    private static final double ROUGHNESS = 1e-7;

    final double[] samples = new double[DEGREE + 1];
    private final Frame frame;
    private final ToDoubleFunction<double[]> function;
    private double peak;

    Gauge(Frame frame, ToDoubleFunction<double[]> function) {
        this.frame = frame;
        this.function = function;
    }

    /** Its value where the frame is. */
    double read() {
        return frame.evaluate(function);
    }

    /**
     * Whether a polynomial through the samples can stand for the function.
     *
     * @param negligible a size that is small beside the states, so that their rounding does not pass for roughness
     */
    boolean isSmooth(double negligible) {
        double highest = 0;
        double nextHighest = 0;
        int undefined = 0;
        for (int k = 0; k <= DEGREE; k++) {
            // At these points the highest Chebyshev polynomial is ±1, and the one below is that times the point.
            double term = (k == 0 || k == DEGREE ? 0.5 : 1) * (k % 2 == 0 ? 1 : -1) * (samples[k] - samples[0]);
            highest += term / DEGREE;
            nextHighest += 2 * term * (1 - 2 * Step.node(DEGREE, k)) / DEGREE;
            undefined += Double.isFinite(samples[k]) ? 0 : 1;
        }
        if (undefined > 0) {
            return undefined == samples.length;
        }
        double size = Math.max(peak, Rates.largest(samples));
        return Math.abs(highest) + Math.abs(nextHighest) <= ROUGHNESS * (size + negligible);
    }

    /** Takes note of a value that the run has reached. */
    void reached(double value) {
        peak = Double.isFinite(value) ? Math.max(peak, Math.abs(value)) : peak;
    }
}
