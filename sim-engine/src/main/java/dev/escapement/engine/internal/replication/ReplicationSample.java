package dev.escapement.engine.internal.replication;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Estimate;
import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.measure.Measures;
import dev.escapement.engine.internal.plan.RunSettings;
import dev.escapement.engine.internal.simulation.Periods;
import dev.escapement.engine.internal.simulation.ReplicationOutcome;
import dev.escapement.engine.internal.simulation.Simulation;
import dev.escapement.engine.internal.study.Columns;
import dev.escapement.stats.internal.inference.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The figures of one alternative's replications or batches, folded in their order. */
final class ReplicationSample {
    private record Observation(List<Numbers> rows, List<Numbers> periods, Numbers drift) {
        static Observation mean(Observation a, Observation b) {
            return new Observation(
                    mean(a.rows, b.rows), mean(a.periods, b.periods), Numbers.of(Pairing.meanRow(a.drift, b.drift)));
        }

        private static List<Numbers> mean(List<Numbers> a, List<Numbers> b) {
            return IntStream.range(0, Math.min(a.size(), b.size()))
                    .mapToObj(i -> Numbers.of(Pairing.meanRow(a.get(i), b.get(i))))
                    .toList();
        }
    }

    final Columns figures;
    final Columns drift;
    final List<Columns> periods = new ArrayList<>();
    /** Kept for the test of their independence. */
    final List<Numbers> batches = new ArrayList<>();
    /** The first warning with each code, and how many replications raised one. */
    final Map<String, Warning> warnings = new LinkedHashMap<>();

    final Map<String, Long> warningCounts = new HashMap<>();
    long replications;
    double latestEnd;

    private final RunSettings run;
    private final Measures measures;
    private final Pairing<Observation> pairing;
    private double[] objective = {};

    ReplicationSample(RunSettings run, Measures measures) {
        this.run = run;
        this.measures = measures;
        figures = new Columns(measures.columnCount());
        drift = new Columns(measures.statistics().size());
        pairing = new Pairing<>(run.antithetic(), Observation::mean);
    }

    void add(ReplicationOutcome outcome) {
        replications++;
        latestEnd = Math.max(latestEnd, outcome.endTime());
        for (Warning warning : outcome.warnings()) {
            warnings.putIfAbsent(warning.code(), warning);
            warningCounts.merge(warning.code(), 1L, Long::sum);
        }
        pairing.offer(new Observation(outcome.rows(), outcome.periods(), outcome.drift()))
                .ifPresent(this::observe);
    }

    private void observe(Observation observation) {
        for (Numbers row : observation.rows()) {
            measures.objective().ifPresent(column -> keepObjective(row.get(column)));
            figures.add(row.toArray());
        }
        if (run.batches() != null) {
            batches.addAll(observation.rows());
        }
        drift.add(observation.drift().toArray());
        for (int i = 0; i < observation.periods().size(); i++) {
            if (i == periods.size()) {
                periods.add(new Columns(measures.columnCount()));
            }
            periods.get(i).add(observation.periods().get(i).toArray());
        }
    }

    private void keepObjective(double value) {
        int kept = Math.toIntExact(figures.rows());
        if (kept == objective.length) {
            objective = Arrays.copyOf(objective, Math.max(1, 2 * kept));
        }
        objective[kept] = value;
    }

    /** The objective in each observation. */
    Numbers objective() {
        return Numbers.of(Arrays.copyOf(objective, (int) figures.rows()));
    }

    Estimate estimate(int column, Intervals intervals) {
        boolean endOfBatchedRun = !batches.isEmpty()
                && column < measures.statistics().size()
                && measures.statistics().get(column).name().equals(Simulation.END_TIME);
        return endOfBatchedRun ? Estimate.around(latestEnd, Double.NaN) : intervals.student(figures.get(column));
    }

    /** Each period's estimates, over the replications that lasted into it. */
    List<AlternativeResult.Period> periodEstimates(double warmup, Intervals intervals) {
        double length = Objects.requireNonNullElse(run.periods(), 1.0);
        List<AlternativeResult.Period> estimates = new ArrayList<>();
        for (Columns period : periods) {
            double k = (double) (Periods.first(warmup, length) + estimates.size());
            Map<String, Estimate> byName = new LinkedHashMap<>();
            measures.reported().forEach((name, column) -> byName.put(name, intervals.student(period.get(column))));
            estimates.add(new AlternativeResult.Period(
                    Math.max(warmup, k * length),
                    Math.min(run.horizon(), (k + 1) * length),
                    Collections.unmodifiableMap(byName)));
        }
        return List.copyOf(estimates);
    }
}
