package dev.escapement.launcher.internal.report;

import java.io.PrintWriter;

/** The forms in which results are printed. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    void write(Report report, PrintWriter out) {
        switch (this) {
            case TEXT -> new TextReport(report, out).print();
            case JSON -> ResultsJson.write(report, out);
            case CSV -> CsvFiles.writeResults(report.results(), out);
        }
    }
}
