package dev.escapement.engine.internal.plan;

import dev.escapement.api.input.Formula;
import dev.escapement.api.result.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One system to simulate. Settings and formulas are its own because they may use constants that are swept.
 *
 * @param overrides the values that set it apart, by path, as YAML
 * @param numbers the numeric parameters by path, for formulas to read
 * @param warnings raised while its inputs were read
 * @param notes about its inputs, such as the family that a fit chose
 */
public record Alternative<P extends Record>(
        String name,
        P parameters,
        Map<String, String> overrides,
        Map<String, Double> numbers,
        RunSettings run,
        Map<String, Formula> measures,
        @Nullable Objective objective,
        List<Warning> warnings,
        List<String> notes) {
    /** The name of a scenario's only alternative. */
    public static final String BASE = "base";

    /** The same system under other settings. */
    public Alternative<P> with(RunSettings other) {
        return new Alternative<>(name, parameters, overrides, numbers, other, measures, objective, warnings, notes);
    }
}
