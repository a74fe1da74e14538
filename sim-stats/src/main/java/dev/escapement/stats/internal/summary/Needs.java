package dev.escapement.stats.internal.summary;

import java.util.List;
import java.util.stream.Stream;

/**
 * What must be kept of a statistic beyond its mean.
 *
 * @param spread its standard deviation and extremes, which come with everything else too
 * @param conditions those whose share is wanted
 */
public record Needs(boolean spread, boolean quantiles, List<ValueCondition> conditions) {
    public static final Needs NOTHING = new Needs(false, false, List.of());

    public Needs withSpread() {
        return new Needs(true, quantiles, conditions);
    }

    public Needs withQuantiles() {
        return new Needs(true, true, conditions);
    }

    /** These needs and the share of one more condition, whose index is the number of those before it. */
    public Needs with(ValueCondition condition) {
        return new Needs(
                true,
                quantiles,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }
}
