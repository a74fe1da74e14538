package dev.escapement.stats.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A running mean and variance: Welford's update (1962), weighted as by West (1979), merged as by Chan and others (1979). */
public final class Moments {
    private long count;
    private double weight;
    private double mean;
    private double squares;

    /** The moments of values whose mean, and sum of squared distances from it, are known. */
    public static Moments of(long count, double mean, double squares) {
        Moments moments = new Moments();
        moments.count = count;
        moments.weight = (double) count;
        moments.mean = mean;
        moments.squares = squares;
        return moments;
    }

    public static Moments read(DataInput in) throws IOException {
        Moments moments = of(in.readLong(), in.readDouble(), in.readDouble());
        moments.weight = in.readDouble();
        return moments;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        out.writeDouble(mean);
        out.writeDouble(squares);
        out.writeDouble(weight);
    }

    public void add(double value) {
        add(value, 1);
    }

    /** Adds a value with a weight above 0, such as the time for which a level lasted. */
    public void add(double value, double valueWeight) {
        count++;
        weight += valueWeight;
        double distance = value - mean;
        mean += distance * (valueWeight / weight);
        squares += valueWeight * distance * (value - mean);
    }

    /**
     * Adds the first {@code size} values, 1 or more, and returns their sum. Distances are taken from the first of them,
     * which keeps equal values exact and costs log₂(size) bits of the variance at worst.
     */
    public double addAll(double[] values, int size) {
        double origin = values[0];
        // Two sums of each kind, so that an addition need not wait for the one before it.
        double evenSum = 0;
        double oddSum = 0;
        double evenSquares = 0;
        double oddSquares = 0;
        for (int i = size % 2; i < size - 1; i += 2) {
            double even = values[i] - origin;
            double odd = values[i + 1] - origin;
            evenSum += even;
            oddSum += odd;
            evenSquares += even * even;
            oddSquares += odd * odd;
        }
        double sum = evenSum + oddSum;
        merge(of(size, origin + sum / size, Math.max(0, evenSquares + oddSquares - sum * (sum / size))));
        return origin * size + sum;
    }

    public void merge(Moments other) {
        if (other.count == 0) {
            return;
        }
        double share = other.weight / (weight + other.weight);
        double distance = other.mean - mean;
        squares += other.squares + distance * weight * share * distance;
        mean += distance * share;
        weight += other.weight;
        count += other.count;
    }

    public long count() {
        return count;
    }

    /** The sum of the weights. */
    public double weight() {
        return weight;
    }

    /** NaN if there are no values. */
    public double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** The sample variance of unweighted values, by n − 1; NaN if there are fewer than two. */
    public double variance() {
        return count < 2 ? Double.NaN : squares / (double) (count - 1);
    }

    /** The weighted mean of the squared distances from the mean. */
    public double meanSquare() {
        return squares / weight;
    }

    /** The standard deviation of the mean of independent values. */
    public double standardError() {
        return Math.sqrt(variance() / (double) count);
    }
}
