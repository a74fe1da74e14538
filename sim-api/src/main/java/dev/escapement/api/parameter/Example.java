package dev.escapement.api.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value that {@code sim init} gives a key in its starter scenario. On the record itself, it is the YAML of the
 * starter's other sections, such as {@code run: {until: 100}}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Example {
    /** As a scenario would write it, in YAML. */
    String value();
}
