package dev.escapement.launcher.internal.report;

import dev.escapement.launcher.internal.terminal.Ink;
import java.io.PrintWriter;

/** The forms in which results are printed. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** Whether it shows histograms for so many alternatives, which a run must then gather. */
    public boolean showsHistograms(int alternatives) {
        return this == TEXT && alternatives <= TextReport.MOST_IN_FULL;
    }

    void write(Report report, PrintWriter out, Ink ink) {
        switch (this) {
            case TEXT -> new TextReport(report, out, ink).print();
            case JSON -> ResultsJson.write(report, out);
            case CSV -> CsvFiles.writeResults(report.results(), out);
        }
    }
}
