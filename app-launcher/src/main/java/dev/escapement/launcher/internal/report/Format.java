package dev.escapement.launcher.internal.report;

import dev.escapement.engine.internal.replication.Glimpse.Effort;
import dev.escapement.launcher.internal.terminal.Ink;
import java.io.PrintWriter;
import java.util.Map;

/** The forms in which results are printed. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** The efforts are by alternative. */
    void write(Report report, Map<String, Effort> efforts, PrintWriter out, Ink ink) {
        switch (this) {
            case TEXT -> new TextReport(report, efforts, out, ink).print();
            case JSON -> ResultsJson.write(report, out);
            case CSV -> CsvFiles.writeResults(report.results(), out);
        }
    }
}
