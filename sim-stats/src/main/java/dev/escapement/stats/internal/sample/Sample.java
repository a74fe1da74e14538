package dev.escapement.stats.internal.sample;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Details.Histogram;
import dev.escapement.api.result.Estimate;
import dev.escapement.stats.internal.inference.Intervals;
import dev.escapement.stats.internal.summary.Moments;
import dev.escapement.stats.internal.summary.RadixSort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recorded values in their order, at least one, with the figures that describe them. */
public final class Sample {
    private static final int MOST_BINS = 24;

    /** The narrowest bin, relative to the values. Much narrower, and its two edges would be one double. */
    private static final double FINEST = 1e-11;

    private final Numbers values;
    private final double[] sorted;

    /** A power of two near the largest value. Dividing by it loses nothing, and keeps squares from overflowing. */
    private final double scale;

    private final double scaledMean;
    private final double scaledSquares;

    public Sample(Numbers values) {
        this.values = values;
        sorted = RadixSort.sorted(values.toArray(), values.size());
        scale = Math.scalb(1.0, Math.getExponent(Math.max(Math.abs(min()), Math.abs(max()))));
        // Two passes, the second correcting the first, so that a large offset costs no digits (Chan and others, 1983).
        double rough = CompensatedSum.of(size(), i -> sorted[i] / scale) / size();
        scaledMean = rough + CompensatedSum.of(size(), i -> sorted[i] / scale - rough) / size();
        scaledSquares = scaledProducts(0);
    }

    public Numbers values() {
        return values;
    }

    public int size() {
        return sorted.length;
    }

    public double min() {
        return sorted[0];
    }

    public double max() {
        return sorted[size() - 1];
    }

    /** The value with that many below it. */
    public double ranked(int rank) {
        return sorted[rank];
    }

    public double mean() {
        return scaledMean * scale;
    }

    /** By n − 1; NaN for one value. */
    public double standardDeviation() {
        return Math.sqrt(scaledSquares / (size() - 1)) * scale;
    }

    public double standardError() {
        return standardDeviation() / Math.sqrt(size());
    }

    /** Linear between the sorted values, as a spreadsheet's PERCENTILE. */
    public double quantile(double probability) {
        double position = probability * (size() - 1);
        int below = (int) position;
        double lower = sorted[below] / scale;
        double upper = sorted[Math.min(below + 1, size() - 1)] / scale;
        return position == below ? sorted[below] : (lower + (position - below) * (upper - lower)) * scale;
    }

    /** Student's interval for the mean. */
    public Estimate meanInterval(double confidence) {
        Estimate scaled = new Intervals(confidence).student(Moments.of(size(), scaledMean, scaledSquares));
        return Estimate.around(mean(), scaled.halfWidth() * scale);
    }

    /** Wilson's interval for the share of ones, if every value is 0 or 1. */
    public Optional<Estimate> shareInterval(double confidence) {
        return min() >= 0 && max() <= 1 && isWhole()
                ? Optional.of(new Intervals(confidence).wilson(Math.round(mean() * size()), size()))
                : Optional.empty();
    }

    public boolean isWhole() {
        return Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    }

    /** The correlation of values that far apart, as NIST defines it: about the overall mean, over the whole variation. */
    public double autocorrelation(int lag) {
        return scaledProducts(lag) / scaledSquares;
    }

    private double scaledProducts(int lag) {
        return CompensatedSum.of(
                size() - lag, i -> (values.get(i) / scale - scaledMean) * (values.get(i + lag) / scale - scaledMean));
    }

    /** Shares in bins with round edges, up to 3 ∛n of them: on average, the Rice rule. */
    public Histogram histogram() {
        return histogram((int) Math.min(MOST_BINS, Math.ceil(3 * StrictMath.cbrt(size()))));
    }

    /** Shares in bins with round edges, up to about so many. */
    public Histogram histogram(int wanted) {
        boolean whole = isWhole();
        double least = max() / wanted - min() / wanted;
        BigDecimal width = whole && max() - min() < MOST_BINS && scale * FINEST < 1
                ? BigDecimal.ONE
                : roundWidth(whole ? Math.max(1, least) : least);
        BigDecimal start = decimal(min()).divide(width, 0, RoundingMode.FLOOR).multiply(width);
        // The edges are decimals, so that 0.3 falls into the bin that is said to start at 0.3.
        DoubleStream.Builder shares = DoubleStream.builder();
        int counted = 0;
        for (BigDecimal end = start.add(width); counted < size(); end = end.add(width)) {
            int before = counted;
            double edge = Double.parseDouble(end.toString());
            while (counted < size() && sorted[counted] < edge) {
                counted++;
            }
            shares.add((double) (counted - before) / size());
        }
        return new Histogram(
                Math.max(-Double.MAX_VALUE, Double.parseDouble(start.toString())),
                Math.min(Double.MAX_VALUE, Double.parseDouble(width.toString())),
                whole,
                Numbers.of(shares.build().toArray()));
    }

    /** The least of 1, 2, 5, 10, 20, … times a power of ten that is no narrower, and that the values can resolve. */
    private BigDecimal roundWidth(double least) {
        if (min() == max()) {
            return BigDecimal.ONE.max(decimal(Math.abs(max())).round(new MathContext(1)));
        }
        BigDecimal needed = decimal(Math.max(least, Math.max(scale * FINEST, Double.MIN_NORMAL)));
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(needed.precision() - needed.scale() - 1);
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(width -> width.compareTo(needed) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(value).round(new MathContext(15));
    }
}
