package dev.escapement.dynamics.internal.solver;

import dev.escapement.api.input.Formula.Boundary;
import dev.escapement.dynamics.internal.system.Frame;

/** A boundary of a formula, and the search for the moment at which a step first crosses it. */
final class Threshold {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private static final int ULPS_OF_NOISE = 64;
    private static final double GOLDEN_SECTION = 0.6180339887498949;
    /** Enough to narrow a bracket to the last digit of its times. */
    private static final int SECTIONS = 76;

    final Gauge margin;
    private final Frame frame;
    private final boolean repeats;
    private final int[] slotsRead;

    Threshold(Frame frame, Boundary boundary) {
        this.frame = frame;
        margin = new Gauge(frame, boundary.margin().over(frame.names()));
        repeats = boundary.repeats();
        slotsRead = boundary.margin().names().stream()
                .mapToInt(frame.names()::indexOf)
                .filter(slot -> slot >= 0)
                .toArray();
    }

    /** How far rounding alone can move the margin, where the frame is. A crossing must go deeper, or it could flicker. */
    double noise() {
        double largest = 0;
        for (int slot : slotsRead) {
            largest = Math.max(largest, Math.abs(frame.get(slot)));
        }
        return repeats || !Double.isFinite(largest) ? 0 : ULPS_OF_NOISE * Math.ulp(largest);
    }

    /** The first moment on another side than at the first of the times, at which the margin has been sampled; or never. */
    double firstCrossing(Step step, double[] times, double noise) {
        double side = sideOf(margin.samples[0]);
        double up = repeats ? side + 1 : side <= 0 ? 0 : Double.NaN;
        double down = repeats ? side : side >= 0 ? 0 : Double.NaN;
        return Math.min(crossing(step, times, 1, up + noise), crossing(step, times, -1, down - noise));
    }

    /** The crossing upwards (direction 1) or downwards (−1) that takes the margin past an edge; there is none past NaN. */
    private double crossing(Step step, double[] times, int direction, double edge) {
        double[] samples = margin.samples;
        for (int k = 0; k < samples.length && !Double.isNaN(edge); k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(samples.length - 1, k + 1);
            double shortfall = direction * (edge - samples[k]);
            boolean isPeak =
                    direction * (samples[k] - samples[before]) >= 0 && direction * (samples[k] - samples[after]) >= 0;
            double beyond = shortfall < 0
                    ? times[k]
                    : isPeak && shortfall < 2 * swingAround(k)
                            ? climb(step, times[before], times[after], direction, edge)
                            : NEVER;
            if (beyond < NEVER) {
                return bisect(step, times[0], beyond, direction);
            }
        }
        return NEVER;
    }

    /** Between its samples, a smooth margin rises above a peak by less than it varies over the three nearest. */
    private double swingAround(int k) {
        double[] samples = margin.samples;
        int middle = Math.max(1, Math.min(samples.length - 2, k));
        return Math.abs(samples[middle] - samples[middle - 1]) + Math.abs(samples[middle + 1] - samples[middle]);
    }

    /** A time in a bracket at which the margin is past the edge, by golden-section search for its peak; or never. */
    private double climb(Step step, double start, double end, int direction, double edge) {
        double near = end;
        double far = start;
        double best = far + GOLDEN_SECTION * (near - far);
        double height = direction * (marginAt(step, best) - edge);
        for (int i = 0; i < SECTIONS && height <= 0 && near != far; i++) {
            double trial = far + GOLDEN_SECTION * (best - far);
            double trialHeight = direction * (marginAt(step, trial) - edge);
            if (trialHeight > height) {
                near = best;
                best = trial;
                height = trialHeight;
            } else {
                far = near;
                near = trial;
            }
        }
        return height > 0 ? best : NEVER;
    }

    private double bisect(Step step, double start, double beyond, int direction) {
        double side = sideOf(margin.samples[0]);
        // Times that are not negative are in the order of their bits, so 63 halvings reach neighbours.
        long low = Double.doubleToLongBits(start);
        long high = Double.doubleToLongBits(beyond);
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (direction * (sideOf(marginAt(step, Double.longBitsToDouble(middle))) - side) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Double.longBitsToDouble(high);
    }

    private double sideOf(double value) {
        return repeats ? Math.floor(value) : Math.signum(value);
    }

    private double marginAt(Step step, double time) {
        step.load(time);
        return margin.read();
    }
}
