package dev.escapement.api.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The values that a key may have: a number, each of a list or schedule, or each draw of a distribution.
 *
 * <p>{@code min = 0} marks a distribution as a time or a size: a normal one is then truncated at 0, with a warning
 * where that matters, and any other that can be negative is refused.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Range {
    /** The least value. */
    double min() default Double.NEGATIVE_INFINITY;

    /** What every value must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** The greatest value. */
    double max() default Double.POSITIVE_INFINITY;

    /** Whether only whole numbers will do. An {@code int} or a {@code long} says so by its type. */
    boolean whole() default false;
}
