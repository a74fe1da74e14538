package dev.escapement.engine.internal.replication;

import dev.escapement.engine.internal.simulation.ReplicationOutcome;
import dev.escapement.engine.internal.statistic.SpanSums;
import java.util.LinkedHashMap;
import java.util.Map;

/** The pilot replications of one alternative, from which its warm-up is chosen. */
final class Pilot {
    static final int MOST_REPLICATIONS = 30;

    private final Map<String, SpanSums> sums = new LinkedHashMap<>();
    private double commonEnd = Double.POSITIVE_INFINITY;

    void add(ReplicationOutcome outcome) {
        commonEnd = Math.min(commonEnd, outcome.endTime());
        outcome.pilot().forEach((name, more) -> {
            SpanSums earlier = sums.putIfAbsent(name, more);
            if (earlier != null) {
                earlier.merge(more);
            }
        });
    }

    /** The longest that any point or time statistic needs. */
    double warmup() {
        return sums.values().stream()
                .mapToDouble(series -> series.warmup(commonEnd))
                .max()
                .orElse(0);
    }
}
