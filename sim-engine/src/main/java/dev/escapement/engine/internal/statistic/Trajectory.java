package dev.escapement.engine.internal.statistic;

import dev.escapement.api.input.Numbers;
import dev.escapement.engine.internal.schedule.Now;
import dev.escapement.stats.internal.summary.Curve;
import java.util.Arrays;

/**
 * A level at the times 0, step, 2 × step and so on, each after the events of its instant. When the points run out,
 * every other one is dropped and the step doubles, so a run of unknown length needs no more memory.
 */
public final class Trajectory implements Probe {
    private final int mostPoints;
    private double step;
    private double[] levels = new double[64];
    private int size;

    private Trajectory(double step, int mostPoints) {
        this.step = step;
        this.mostPoints = mostPoints;
    }

    /** Follows a statistic from time 0. */
    public static Trajectory of(TimeStatistic statistic, double step, int mostPoints) {
        Trajectory trajectory = new Trajectory(step, mostPoints);
        statistic.attach(trajectory);
        return trajectory;
    }

    public double step() {
        return step;
    }

    public Numbers levels() {
        return Numbers.of(Arrays.copyOf(levels, size));
    }

    @Override
    public double observe(double level, double duration, double now) {
        while (size * step < Now.justBefore(now)) {
            add(level);
        }
        return size * step;
    }

    @Override
    public void observe(Curve curve) {
        while (size * step < Now.justBefore(curve.until())) {
            add(curve.at(size * step));
        }
    }

    /** Adds the point at the end of the run, if one falls there. */
    public void end(double level, double now) {
        if (Now.justBefore(size * step) <= now) {
            add(level);
        }
    }

    private void add(double level) {
        if (size == levels.length) {
            levels = Arrays.copyOf(levels, 2 * size);
        }
        levels[size++] = level;
        if (size > mostPoints) {
            size = (size + 1) / 2;
            for (int i = 0; i < size; i++) {
                levels[i] = levels[2 * i];
            }
            step *= 2;
        }
    }
}
