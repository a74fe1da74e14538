package dev.escapement.stats.internal.summary;

import java.util.List;
import java.util.function.DoublePredicate;

/** A test of one value, such as {@code level >= 30}, whose share is wanted. */
public interface ValueCondition extends DoublePredicate {
    /** The values at or near which its answer may change. They guide the search along a {@link Curve}. */
    default List<Double> marks() {
        return List.of();
    }
}
