package dev.escapement.engine.internal.study;

import dev.escapement.stats.internal.summary.Moments;
import java.util.Arrays;

/** The mean and variance of each column of a stream of rows. An undefined figure is left out, and counted. */
public final class Columns {
    private final Moments[] moments;
    private long rows;

    public Columns(int count) {
        moments = new Moments[count];
        Arrays.setAll(moments, column -> new Moments());
    }

    public void add(double[] row) {
        rows++;
        for (int column = 0; column < moments.length; column++) {
            if (!Double.isNaN(row[column])) {
                moments[column].add(row[column]);
            }
        }
    }

    public long rows() {
        return rows;
    }

    public Moments get(int column) {
        return moments[column];
    }

    /** In how many rows a column was undefined. */
    public long undefined(int column) {
        return rows - moments[column].count();
    }
}
