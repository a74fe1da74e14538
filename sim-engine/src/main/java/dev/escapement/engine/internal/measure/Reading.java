package dev.escapement.engine.internal.measure;

import dev.escapement.stats.internal.summary.Observations;

/** A statistic at the end of a span, as formulas read it. */
public interface Reading {
    /** What its bare name stands for: a mean, a time average, a count or a value. */
    double figure();

    /** The sum of a point statistic's observations. */
    double sum();

    /** The number of a point statistic's observations. */
    long count();

    /** What {@code .count} stands for. */
    default double countAsFigure() {
        return (double) count();
    }

    /** A time statistic's present level. */
    double level();

    /** Its values, which are there only if the measures {@linkplain Measures#needs need} them. */
    Observations observations();
}
