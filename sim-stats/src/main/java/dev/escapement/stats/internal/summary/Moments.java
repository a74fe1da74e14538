package dev.escapement.stats.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** A running mean and variance: Welford's update (1962), weighted as by West (1979), merged as by Chan and others (1979). */
public final class Moments {
    /** Sums of squares between these need no scaling. */
    private static final double LEAST_PLAIN = 0x1p-900;

    private static final double MOST_PLAIN = 0x1p900;
    private static final int MOST_PLAIN_SCALE = 300;

    private long count;
    private double weight;
    private double mean;
    private double squares;

    /** The squares are of distances in units of 2^scale, as those of 1e200 or 1e-200 do not fit a double. */
    private int scale;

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
        moments.scale = in.readShort();
        return moments;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        out.writeDouble(mean);
        out.writeDouble(squares);
        out.writeDouble(weight);
        out.writeShort(scale);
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
        double sum = squares + valueWeight * distance * (value - mean);
        if (scale == 0 && isPlain(sum)) {
            squares = sum;
        } else {
            addProduct(valueWeight, distance, value - mean);
        }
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
        if (isPlain(evenSquares + oddSquares) || areEqual(values, size)) {
            merge(of(size, origin + sum / size, Math.max(0, evenSquares + oddSquares - sum * (sum / size))));
        } else {
            Arrays.stream(values, 0, size).forEach(this::add);
        }
        return origin * size + sum;
    }

    public void merge(Moments other) {
        if (other.count == 0) {
            return;
        }
        double share = other.weight / (weight + other.weight);
        double distance = other.mean - mean;
        double sum = squares + (other.squares + distance * weight * share * distance);
        if (scale == 0 && other.scale == 0 && isPlain(sum)) {
            squares = sum;
        } else {
            addSquares(other.squares, other.scale);
            addProduct(weight * share, distance, distance);
        }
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
        return Math.scalb(scaledVariance(), 2 * scale);
    }

    /** The root of the {@link #variance}, which is right even where that is too large or small for a double. */
    public double standardDeviation() {
        return Math.scalb(Math.sqrt(scaledVariance()), scale);
    }

    /** The weighted mean of the squared distances from the mean. */
    public double meanSquare() {
        return Math.scalb(squares / weight, 2 * scale);
    }

    /** The root of the {@link #meanSquare}, likewise. */
    public double rootMeanSquare() {
        return Math.scalb(Math.sqrt(squares / weight), scale);
    }

    /** The standard deviation of the mean of independent values. */
    public double standardError() {
        return Math.scalb(Math.sqrt(scaledVariance() / (double) count), scale);
    }

    private double scaledVariance() {
        return count < 2 ? Double.NaN : squares / (double) (count - 1);
    }

    private void addProduct(double factor, double distance, double otherDistance) {
        if (distance != 0) {
            int unit = Math.getExponent(distance);
            addSquares(factor * Math.scalb(distance, -unit) * Math.scalb(otherDistance, -unit), unit);
        }
    }

    private void addSquares(double more, int moreScale) {
        if (more == 0) {
            return;
        }
        int larger = squares == 0 ? moreScale : Math.max(scale, moreScale);
        int common = Math.abs(larger) <= MOST_PLAIN_SCALE ? 0 : larger;
        squares = Math.scalb(squares, 2 * (scale - common)) + Math.scalb(more, 2 * (moreScale - common));
        scale = common;
    }

    private static boolean isPlain(double sumOfSquares) {
        return sumOfSquares > LEAST_PLAIN && sumOfSquares < MOST_PLAIN;
    }

    private static boolean areEqual(double[] values, int size) {
        for (int i = 1; i < size; i++) {
            if (values[i] != values[0]) {
                return false;
            }
        }
        return true;
    }
}
