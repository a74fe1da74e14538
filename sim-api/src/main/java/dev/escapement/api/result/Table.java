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
    /**
     * The name of a table that a report draws as a tornado chart. Its labels are {@code OUTPUT by INPUT}, and its
     * figures a rank correlation and a share of the variance.
     */
    public static final String SENSITIVITY = "sensitivity";

    /**
     * The name of a table that a report draws as an estimate's convergence. Its labels are numbers of trials, after
     * {@code OUTPUT at } if there are several outputs, and its figures an estimate and a half-width.
     */
    public static final String CONVERGENCE = "convergence";

    /** A label and its figures. */
    public record Row(String label, List<Double> figures) {}
}
