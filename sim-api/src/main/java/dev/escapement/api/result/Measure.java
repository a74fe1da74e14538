package dev.escapement.api.result;

import org.jspecify.annotations.Nullable;

/** A statistic's bare name or a scenario's own measure, as estimated. */
public record Measure(
        Kind kind, Estimate estimate, @Nullable Theory theory) {
    /** Where a measure comes from. */
    public enum Kind {
        /** The mean of observations. */
        POINT,
        /** The time average of a level. */
        TIME,
        /** A count. */
        COUNT,
        /** A figure worked out at the end. */
        VALUE,
        /** A formula over the others. */
        FORMULA
    }
}
