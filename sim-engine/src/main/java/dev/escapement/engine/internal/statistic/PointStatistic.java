package dev.escapement.engine.internal.statistic;

import dev.escapement.api.Tally;
import dev.escapement.api.result.Measure;
import dev.escapement.engine.internal.schedule.Now;

/** A tally. */
public final class PointStatistic extends CountedStatistic implements Tally {
    private double total;
    private boolean closed;

    PointStatistic(String name, Now now) {
        super(name, now);
    }

    @Override
    public void add(double observation) {
        if ((now.time() >= wakeAt || !isFinite(observation)) && !admit(observation)) {
            return;
        }
        total += observation;
        countOne();
    }

    private boolean admit(double observation) {
        requireFinite(observation);
        if (!closed) {
            show(observation, 1);
        }
        return !closed;
    }

    @Override
    public void close() {
        closed = true;
        wakeAt = Probe.AWAKE;
    }

    @Override
    public Tally hidden() {
        hide();
        return this;
    }

    @Override
    public Measure.Kind kind() {
        return Measure.Kind.POINT;
    }

    @Override
    public double figure() {
        return mean();
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    void clear() {
        super.clear();
        total = 0;
    }
}
