package dev.escapement.engine.internal.statistic;

import dev.escapement.api.result.Measure;
import dev.escapement.engine.internal.schedule.Now;
import java.util.function.DoubleSupplier;

/** A figure that the model works out when it is read. */
final class ValueStatistic extends Statistic {
    private final DoubleSupplier figure;

    ValueStatistic(String name, Now now, DoubleSupplier figure) {
        super(name, now);
        this.figure = figure;
    }

    @Override
    public Measure.Kind kind() {
        return Measure.Kind.VALUE;
    }

    @Override
    public double figure() {
        return figure.getAsDouble();
    }

    @Override
    public double total() {
        return 0;
    }

    @Override
    public double weight() {
        return 0;
    }

    @Override
    void clear() {}
}
