package dev.escapement.api.input;

/** A stream of numbers that are uniform between 0 and 1, both excluded. */
@FunctionalInterface
public interface Uniforms {
    /** The next number. */
    double next();

    /** Writes the next {@code count} numbers to the start of an array. */
    default void fill(double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = next();
        }
    }
}
