package dev.escapement.api.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A word that a scenario may write in place of a number or a schedule, such as {@code infinite}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Word {
    /** The word. */
    String value();

    /** The number that the model receives, which need not be in the {@link Range}. */
    double means();
}
