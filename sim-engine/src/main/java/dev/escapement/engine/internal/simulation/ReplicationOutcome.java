package dev.escapement.engine.internal.simulation;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.statistic.SpanSums;
import dev.escapement.engine.internal.study.Outcome;
import dev.escapement.stats.internal.summary.Bins;
import java.util.List;
import java.util.Map;

/**
 * What one replication yields. The maps are by statistic, and empty unless the work's purpose asked for them.
 *
 * @param rows the figures of the measures' columns; with batches, a row for each
 * @param periods a row for each period
 * @param drift for each statistic, its mean over the second half minus that over the first
 * @param mostDraws the most numbers taken from one stream
 * @param nanos the wall-clock time, on which no result depends
 */
public record ReplicationOutcome(
        List<Numbers> rows,
        List<Numbers> periods,
        Numbers drift,
        double endTime,
        long events,
        long mostDraws,
        long nanos,
        List<Warning> warnings,
        Map<String, Bins> bins,
        Map<String, Levels> trajectories,
        Map<String, SpanSums> pilot)
        implements Outcome {

    /** A level at the times 0, step, 2 × step and so on. */
    public record Levels(double step, Numbers values) {}
}
