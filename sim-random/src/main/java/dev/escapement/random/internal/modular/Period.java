package dev.escapement.random.internal.modular;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The length of the cycle that a generator falls into from its seed, and how that is known.
 *
 * @param length null if it could not be found; the reason then gives a bound
 * @param full whether no generator of this form and size has a longer one
 * @param conditions those that decide whether it is full
 */
public record Period(@Nullable BigInteger length, boolean full, String reason, List<Condition> conditions) {
    /** A period that has no conditions to show. */
    public Period(@Nullable BigInteger length, boolean full, String reason) {
        this(length, full, reason, List.of());
    }

    /** A statement about the parameters, and whether it is true of them. */
    public record Condition(String statement, boolean met) {}
}
