package dev.escapement.api;

/**
 * A frequency table: how often each of a few outcomes happened.
 *
 * @param <E> the outcomes
 */
@FunctionalInterface
public interface Frequencies<E extends Enum<E>> {
    /** Counts one outcome. */
    void add(E outcome);
}
