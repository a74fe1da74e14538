package dev.escapement.launcher.internal.report.printed;

import dev.escapement.launcher.internal.report.Report;
import dev.escapement.launcher.internal.report.file.CsvFiles;
import dev.escapement.launcher.internal.report.file.ResultsJson;
import dev.escapement.launcher.internal.terminal.Ink;
import java.io.PrintWriter;
import java.util.Map;

/** The forms in which results are printed. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** The events are counted by alternative. */
    void write(Report report, Map<String, Long> events, PrintWriter out, Ink ink) {
        switch (this) {
            case TEXT -> new TextReport(report, events, out, ink).print();
            case JSON -> ResultsJson.write(report, out);
            case CSV -> CsvFiles.writeResults(report.results(), out);
        }
    }
}
