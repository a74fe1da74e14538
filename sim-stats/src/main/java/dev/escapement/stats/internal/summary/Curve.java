package dev.escapement.stats.internal.summary;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * A level that changes smoothly over a span of time, about as a polynomial of degree seven does. The span's end belongs
 * to what comes next, so the path may jump there.
 */
public record Curve(double from, double until, DoubleUnaryOperator path) {
    /** The eight-point Gauss-Legendre rule, by half: it is exact up to degree 15, so for the square of the level too. */
    private static final double[] GAUSS_NODES = {
        0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };

    private static final double[] GAUSS_WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    private static final int GRID = 16;
    /** A turn nearer than this share of the span to an end differs from that end by the square of it. */
    private static final double EDGE = 1e-6;

    private static final double GOLDEN_SECTION = 0.6180339887498949;
    private static final int SECTIONS = 32;

    /** Receives a level that stands for a stretch of time. */
    public interface Samples {
        void add(double level, double duration);
    }

    public double duration() {
        return until - from;
    }

    /** The level at a time, which is first brought inside the span. */
    public double at(double time) {
        return path.applyAsDouble(Math.max(from, Math.min(time, Math.nextDown(until))));
    }

    /** The time average. That of a flat curve is exactly its level. */
    public double mean() {
        double base = at(from);
        double sum = 0;
        for (int i = 0; i < GAUSS_NODES.length; i++) {
            sum += GAUSS_WEIGHTS[i] * ((atNode(-GAUSS_NODES[i]) - base) + (atNode(GAUSS_NODES[i]) - base));
        }
        return base + sum / 2;
    }

    /** Gives a few weighted levels whose mean and variance are those of the curve. */
    public void quadrature(Samples samples) {
        for (int i = 0; i < GAUSS_NODES.length; i++) {
            double weight = Math.max(Double.MIN_VALUE, GAUSS_WEIGHTS[i] * duration() / 2);
            samples.add(atNode(-GAUSS_NODES[i]), weight);
            samples.add(atNode(GAUSS_NODES[i]), weight);
        }
    }

    /**
     * Gives a level from each of some equal slices, for a table of how long each level lasted.
     *
     * @param elapsed the time that the table covers, with this curve
     * @param resolution no slice is longer than that time over this
     * @param serial the curve's number. It decides where in its slice a level is taken, so that curves which repeat
     *     each other fill each other's gaps
     */
    public void slice(double elapsed, int resolution, long serial, Samples samples) {
        int slices = (int) Math.max(GRID, Math.min(resolution, Math.ceil(resolution * duration() / elapsed)));
        double width = duration() / slices;
        double offset = (0.5 + (double) serial * GOLDEN_SECTION) % 1;
        for (int i = 0; i < slices && width > 0; i++) {
            samples.add(at(from + (i + offset) * width), width);
        }
    }

    /** Rising times from the start to the end, between which the level only rises or only falls. */
    public double[] monotoneGrid() {
        double[] times = new double[2 * GRID + 4];
        int size = GRID + 3;
        double[] levels = new double[size];
        for (int i = 0; i < size; i++) {
            double share = i == 0 ? 0 : i == size - 1 ? 1 : Math.max(EDGE, Math.min(1 - EDGE, (i - 1.0) / GRID));
            times[i] = share == 1 ? until : Math.min(until, from + share * duration());
            levels[i] = at(times[i]);
        }
        for (int i = 1; i < levels.length - 1; i++) {
            double rise = Math.signum(levels[i] - levels[i - 1]);
            if (rise != 0 && rise != Math.signum(levels[i + 1] - levels[i])) {
                times[size++] = turn(times[i - 1], times[i + 1], rise);
            }
        }
        Arrays.sort(times, 0, size);
        return Arrays.copyOf(times, size);
    }

    /** The time for which a condition holds, given the {@link #monotoneGrid}. */
    public double timeMeeting(ValueCondition condition, double[] grid) {
        double met = 0;
        for (int i = 1; i < grid.length; i++) {
            met += timeMeeting(condition, 0, grid[i - 1], grid[i]);
        }
        return met;
    }

    /** Cuts a monotone stretch where it passes a mark, so that a narrow band between two marks is not stepped over. */
    private double timeMeeting(ValueCondition condition, int firstMark, double start, double end) {
        double first = at(start);
        double last = at(end);
        for (int i = firstMark; i < condition.marks().size(); i++) {
            double mark = condition.marks().get(i);
            if (first < mark != last < mark) {
                double cut = change(level -> level < mark, start, end);
                double before = Math.nextDown(cut);
                return timeMeeting(condition, i + 1, start, before)
                        + (condition.test(at(before)) ? cut - before : 0)
                        + timeMeeting(condition, i + 1, cut, end);
            }
        }
        return timeMeetingBetweenMarks(condition, start, end);
    }

    /** An end may lie exactly on a mark, where the condition says nothing of the inside, so the middle is asked too. */
    private double timeMeetingBetweenMarks(ValueCondition condition, double start, double end) {
        double middle = start + (end - start) / 2;
        boolean inMiddle = condition.test(at(middle));
        double opens = condition.test(at(start)) == inMiddle ? start : change(condition, start, middle);
        double closes = condition.test(at(end)) == inMiddle ? end : change(condition, middle, end);
        return inMiddle ? closes - opens : (opens - start) + (end - closes);
    }

    /** The first time after {@code start} at which a test gives the other answer, as it does at {@code end}. */
    private double change(DoublePredicate test, double start, double end) {
        boolean before = test.test(at(start));
        // Times that are not negative are in the order of their bits, so 63 halvings reach neighbours.
        long low = Double.doubleToLongBits(start);
        long high = Double.doubleToLongBits(end);
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (test.test(at(Double.longBitsToDouble(middle))) == before) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Double.longBitsToDouble(high);
    }

    /** The time of the one peak (after a rise of 1) or trough (of −1) in a bracket, by golden-section search. */
    private double turn(double start, double end, double rise) {
        double near = end;
        double far = start;
        double best = far + GOLDEN_SECTION * (near - far);
        double height = rise * at(best);
        for (int i = 0; i < SECTIONS; i++) {
            double trial = far + GOLDEN_SECTION * (best - far);
            double trialHeight = rise * at(trial);
            if (trialHeight > height) {
                near = best;
                best = trial;
                height = trialHeight;
            } else {
                far = near;
                near = trial;
            }
        }
        return best;
    }

    private double atNode(double node) {
        return at(from + (1 + node) / 2 * duration());
    }
}
