package dev.escapement.api.input;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers. A scenario writes it as {@code [1, 2, 3]}, or names a column of a data file. */
public final class Numbers {
    private final double[] values;

    private Numbers(double[] values) {
        this.values = values;
    }

    /** A copy of those values. */
    public static Numbers of(double... values) {
        return new Numbers(values.clone());
    }

    /** How many there are. */
    public int size() {
        return values.length;
    }

    /** The one at an index, from 0. */
    public double get(int index) {
        return values[index];
    }

    /** The numbers, in order. */
    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** A copy as an array. */
    public double[] toArray() {
        return values.clone();
    }

    /** The same numbers in rising order. */
    public Numbers sorted() {
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[i - 1]) {
                double[] sorted = toArray();
                Arrays.sort(sorted);
                return new Numbers(sorted);
            }
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
