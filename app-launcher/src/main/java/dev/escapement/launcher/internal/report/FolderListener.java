package dev.escapement.launcher.internal.report;

import com.google.common.eventbus.Subscribe;
import dev.escapement.api.message.ExperimentFinished;
import dev.escapement.api.message.ReplicationFinished;
import dev.escapement.api.result.Results;
import dev.escapement.launcher.internal.report.rows.CsvFiles;
import dev.escapement.launcher.internal.scenario.Scenario;
import dev.escapement.launcher.internal.source.OutputFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Writes the result files of {@code --out}. Each replication is written as it comes, so none is kept in memory. */
public final class FolderListener implements AutoCloseable {
    private static final String WORKBOOK = "results.xlsx";

    private final Scenario scenario;
    private final OutputFolder folder;
    private final OutputFolder.Draft replications;

    public FolderListener(Scenario scenario, OutputFolder folder) {
        this.scenario = scenario;
        this.folder = folder;
        replications = folder.draft("replications.csv");
        CsvFiles.writeReplicationsHeader(replications.text());
    }

    @Subscribe
    public void on(ReplicationFinished replication) {
        CsvFiles.writeReplication(replication, replications.text());
    }

    @Subscribe
    public void on(ExperimentFinished finished) {
        Results results = finished.results();
        Report report = new Report(scenario, results);
        folder.write("results.json", out -> ResultsJson.write(report, out));
        folder.write("results.csv", out -> CsvFiles.writeResults(results, out));
        replications.publish();
        if (results.partial()) {
            // Ctrl-C leaves no time for a workbook, and an earlier run's would belie the files beside it.
            folder.remove(WORKBOOK);
        } else {
            writeWorkbook(report);
        }
        if (results.alternatives().stream()
                .anyMatch(alternative -> !alternative.details().series().isEmpty())) {
            folder.write("series.csv", out -> CsvFiles.writeSeries(results, out));
        }
        if (results.alternatives().stream()
                .anyMatch(alternative -> !alternative.periods().isEmpty())) {
            folder.write("periods.csv", out -> CsvFiles.writePeriods(results, out));
        }
    }

    @Override
    public void close() {
        replications.close();
    }

    private void writeWorkbook(Report report) {
        try (OutputFolder.Draft workbook = folder.draft(WORKBOOK)) {
            ResultsWorkbook.write(report, workbook.bytes());
            workbook.publish();
        } catch (IOException e) {
            throw OutputFolder.failure(folder.path().resolve(WORKBOOK), e);
        } catch (UncheckedIOException e) {
            throw OutputFolder.failure(folder.path().resolve(WORKBOOK), Objects.requireNonNull(e.getCause()));
        }
    }
}
