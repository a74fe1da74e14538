package dev.escapement.launcher.internal.report;

import dev.escapement.api.message.ReplicationFinished;
import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Estimate;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.Theory;
import java.io.PrintWriter;

/** The results as tidy CSV: a row for each figure. */
final class CsvFiles {
    private CsvFiles() {}

    static void writeResults(Results results, PrintWriter out) {
        CsvWriter csv = new CsvWriter(out);
        csv.text("alternative", "measure", "estimate", "half_width", "low", "high", "theory")
                .endRow();
        for (AlternativeResult alternative : results.alternatives()) {
            alternative.measures().forEach((name, measure) -> {
                Theory theory = measure.theory();
                estimate(csv.text(alternative.name(), name), measure.estimate())
                        .number(theory == null ? Double.NaN : theory.value())
                        .endRow();
            });
        }
    }

    static void writePeriods(Results results, PrintWriter out) {
        CsvWriter csv = new CsvWriter(out);
        csv.text("alternative", "from", "to", "measure", "estimate", "half_width", "low", "high")
                .endRow();
        for (AlternativeResult alternative : results.alternatives()) {
            for (AlternativeResult.Period period : alternative.periods()) {
                period.measures()
                        .forEach((name, estimate) -> estimate(
                                        csv.text(alternative.name())
                                                .number(period.from(), period.to())
                                                .text(name),
                                        estimate)
                                .endRow());
            }
        }
    }

    static void writeSeries(Results results, PrintWriter out) {
        CsvWriter csv = new CsvWriter(out);
        csv.text("alternative", "statistic", "time", "mean", "low", "high").endRow();
        for (AlternativeResult alternative : results.alternatives()) {
            alternative.details().series().forEach((name, series) -> {
                for (int i = 0; i < series.mean().size(); i++) {
                    double time = Double.parseDouble(Digits.of(i * series.step()));
                    csv.text(alternative.name(), name)
                            .number(
                                    time,
                                    series.mean().get(i),
                                    series.low().get(i),
                                    series.high().get(i))
                            .endRow();
                }
            });
        }
    }

    static void writeReplicationsHeader(PrintWriter out) {
        new CsvWriter(out)
                .text("alternative", "replication", "measure", "value")
                .endRow();
    }

    static void writeReplication(ReplicationFinished replication, PrintWriter out) {
        CsvWriter csv = new CsvWriter(out);
        for (int i = 0; i < replication.measures().size(); i++) {
            csv.text(replication.alternative()).number((double) replication.number());
            csv.text(replication.measures().get(i))
                    .number(replication.figures().get(i))
                    .endRow();
        }
    }

    private static CsvWriter estimate(CsvWriter csv, Estimate estimate) {
        return csv.number(estimate.value(), estimate.halfWidth(), estimate.low(), estimate.high());
    }
}
