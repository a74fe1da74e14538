package dev.escapement.launcher.internal.report;

import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Comparison;
import dev.escapement.api.result.Details;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Estimate;
import dev.escapement.api.result.Measure;
import dev.escapement.api.result.Table;
import dev.escapement.api.result.Theory;
import dev.escapement.launcher.internal.terminal.EstimateText;
import dev.escapement.launcher.internal.terminal.HistogramText;
import dev.escapement.launcher.internal.terminal.TextTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results for a person at a terminal: the estimates at a glance, and the decision last. */
final class TextReport {
    private static final int MOST_IN_FULL = 6;
    private static final int MOST_PERIODS = 48;
    private static final int MOST_HISTOGRAMS = 3;
    private static final int PERIOD_COLUMNS = 4;

    private final Report report;
    private final PrintWriter out;

    TextReport(Report report, PrintWriter out) {
        this.report = report;
        this.out = out;
    }

    void print() {
        List<AlternativeResult> alternatives = report.results().alternatives();
        Comparison comparison = report.results().comparison();
        out.println(report.title());
        out.println(report.method());
        if (report.results().partial()) {
            out.println("Partial results: the run was stopped before it finished.");
        }
        if (alternatives.size() == 1 || (comparison == null && alternatives.size() <= MOST_IN_FULL)) {
            alternatives.forEach(alternative -> print(alternative, alternatives.size() == 1 ? "" : alternative.name()));
        } else if (comparison != null && comparison.best() != null) {
            print(report.results().alternative(comparison.best()), comparison.best() + ", the best");
        }
        if (alternatives.size() == 1) {
            printHistograms(alternatives.get(0));
        } else {
            out.println();
            new AlternativesTable(report).print(out);
        }
        if (comparison != null) {
            out.println();
            out.println(Decision.of(comparison));
        }
    }

    private void print(AlternativeResult alternative, String heading) {
        out.println();
        if (!heading.isEmpty()) {
            out.println(heading);
        }
        alternative.notes().forEach(out::println);
        if (!alternative.notes().isEmpty()) {
            out.println();
        }
        printMeasures(alternative.measures());
        printPeriods(alternative.periods());
        alternative.tables().forEach(this::printTable);
    }

    /** Only where the spread of the trials is of interest, which it is not for an integral. */
    private void printHistograms(AlternativeResult alternative) {
        if (report.hasClock()
                || alternative.tables().stream().noneMatch(table -> table.name().equals("spread"))) {
            return;
        }
        List<Map.Entry<String, Details.Histogram>> varied = alternative.details().histograms().entrySet().stream()
                .filter(histogram -> histogram.getValue().shares().size() > 1)
                .toList();
        for (Map.Entry<String, Details.Histogram> histogram :
                varied.subList(0, Math.min(MOST_HISTOGRAMS, varied.size()))) {
            out.println();
            out.println("Histogram of " + histogram.getKey());
            HistogramText.print(histogram.getValue(), out, "  ");
        }
        if (varied.size() > MOST_HISTOGRAMS) {
            out.println("  and " + (varied.size() - MOST_HISTOGRAMS) + " more, in the report that --out writes.");
        }
    }

    private void printMeasures(Map<String, Measure> measures) {
        boolean anyTheory = measures.values().stream().anyMatch(measure -> measure.theory() != null);
        TextTable table =
                new TextTable().alignRight(1, 4).row("measure", "estimate", "", "", anyTheory ? "theory" : "");
        measures.forEach((name, measure) -> {
            EstimateText estimate = EstimateText.of(measure.estimate());
            Theory theory = measure.theory();
            table.row(
                    name,
                    estimate.value(),
                    estimate.halfWidth().isEmpty() ? "" : "± " + estimate.halfWidth(),
                    measure.kind() == Measure.Kind.FORMULA ? "" : report.unit(name),
                    theory == null ? "" : Digits.of(theory.value(), 5),
                    theory == null
                            ? ""
                            : theory.source() + ", "
                                    + theory.kind()
                                            .name()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', ' '));
        });
        table.print(out, "  ");
    }

    private void printPeriods(List<AlternativeResult.Period> periods) {
        if (periods.isEmpty()) {
            return;
        }
        List<String> names = report.mainMeasures(PERIOD_COLUMNS).stream()
                .filter(periods.get(0).measures()::containsKey)
                .toList();
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("period"), names.stream()).toList());
        periods.stream()
                .limit(MOST_PERIODS)
                .forEach(period -> table.row(Stream.concat(
                                Stream.of(Digits.of(period.from(), 6) + " to " + Digits.of(period.to(), 6)),
                                names.stream()
                                        .map(name -> EstimateText.of(Objects.requireNonNull(
                                                        period.measures().get(name)))
                                                .toString()))
                        .toList()));
        out.println();
        table.print(out, "  ");
        if (periods.size() > MOST_PERIODS) {
            out.println("  and " + (periods.size() - MOST_PERIODS)
                    + " more periods; --format json and --out have them all.");
        }
    }

    private void printTable(Table figures) {
        boolean ofEstimates = figures.columns().stream().skip(1).toList().equals(List.of("estimate", "half_width"));
        out.println();
        out.println(figures.title());
        (ofEstimates ? estimatesOf(figures) : figuresOf(figures)).print(out, "  ");
    }

    private static TextTable estimatesOf(Table estimates) {
        TextTable table = new TextTable().alignRight(1).row(estimates.columns().subList(0, 2));
        for (Table.Row row : estimates.rows()) {
            EstimateText text = EstimateText.of(
                    Estimate.around(row.figures().get(0), row.figures().get(1)));
            table.row(row.label(), text.value(), text.halfWidth().isEmpty() ? "" : "± " + text.halfWidth());
        }
        return table;
    }

    private static TextTable figuresOf(Table figures) {
        TextTable table = new TextTable()
                .alignRight(IntStream.range(1, figures.columns().size()).toArray())
                .row(figures.columns());
        for (Table.Row row : figures.rows()) {
            table.row(Stream.concat(
                            Stream.of(row.label()), row.figures().stream().map(figure -> Digits.of(figure, 5)))
                    .toList());
        }
        return table;
    }
}
