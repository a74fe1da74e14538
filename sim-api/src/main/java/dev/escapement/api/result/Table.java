package dev.escapement.api.result;

import java.util.List;

/**
 * Figures beside the measures, such as a sensitivity analysis.
 *
 * @param name a fixed word for scripts, in snake_case
 * @param title the heading that people read
 * @param columns the heading of the labels, then that of each figure, in snake_case
 */
public record Table(String name, String title, List<String> columns, List<Row> rows) {
    /** A label and its figures. */
    public record Row(String label, List<Double> figures) {}
}
