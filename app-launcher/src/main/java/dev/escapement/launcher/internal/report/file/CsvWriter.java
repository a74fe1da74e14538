package dev.escapement.launcher.internal.report.file;

import dev.escapement.launcher.internal.terminal.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of CSV, as in RFC 4180, in which text stays text when a spreadsheet opens the file. */
final class CsvWriter implements Cells {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]");

    private final PrintWriter out;
    private boolean rowIsEmpty = true;

    CsvWriter(PrintWriter out) {
        this.out = out;
    }

    void headings(List<String> names) {
        names.forEach(this::text);
        endRow();
    }

    @Override
    public CsvWriter text(String... cells) {
        for (String cell : cells) {
            String inert = LIKE_A_FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
            cell(NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
        }
        return this;
    }

    @Override
    public CsvWriter number(double... values) {
        for (double value : values) {
            cell(Double.isFinite(value) ? Json.digits(value) : "");
        }
        return this;
    }

    void endRow() {
        out.write('\n');
        rowIsEmpty = true;
    }

    private void cell(String text) {
        out.write(rowIsEmpty ? "" : ",");
        out.write(text);
        rowIsEmpty = false;
    }
}
