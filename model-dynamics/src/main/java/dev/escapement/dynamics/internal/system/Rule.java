package dev.escapement.dynamics.internal.system;

import java.util.function.ToDoubleFunction;

/**
 * Gives one variable its value, or its rate of change, from the values of all.
 *
 * @param slot the variable's place in the {@link Frame}
 */
public record Rule(int slot, ToDoubleFunction<double[]> function) {}
