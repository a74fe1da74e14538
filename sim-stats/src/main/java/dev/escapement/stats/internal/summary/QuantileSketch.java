package dev.escapement.stats.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Quantiles in bounded memory, after the merging t-digest of Dunning and Ertl (2019), but with fractional weights and
 * with ties kept apart. They are exact up to 100,000 values, and beyond that while there are few distinct ones.
 * Otherwise they are within 0.1% in rank, and in a tail within 2% of that tail.
 */
public final class QuantileSketch {
    /** Up to this many values, the quantiles are exact. */
    public static final int EXACT_VALUES = 100_000;

    private static final int EXACT_DISTINCT_VALUES = 8_192;
    private static final int FIRST_BUFFER = 64;
    private static final int LARGEST_BUFFER = 32_768;

    private final Weighting weighting;
    private Centroids centroids = new Centroids(0);
    private long count;
    private double[] values = new double[FIRST_BUFFER];
    private double @Nullable [] weights;
    private int buffered;

    public QuantileSketch(Weighting weighting) {
        this.weighting = weighting;
        weights = weighting == Weighting.TIME ? new double[values.length] : null;
    }

    public static QuantileSketch read(DataInput in, Weighting weighting) throws IOException {
        QuantileSketch sketch = new QuantileSketch(weighting);
        sketch.count = in.readLong();
        sketch.centroids = Centroids.read(in);
        return sketch;
    }

    public void write(DataOutput out) throws IOException {
        flush();
        out.writeLong(count);
        centroids.write(out);
    }

    /** Adds a value. Its weight counts only under {@link Weighting#TIME}. */
    public void add(double value, double weight) {
        if (buffered == LARGEST_BUFFER) {
            flush();
        } else if (buffered == values.length) {
            values = Arrays.copyOf(values, 2 * buffered);
            weights = weights == null ? null : Arrays.copyOf(weights, 2 * buffered);
        }
        if (weights != null) {
            weights[buffered] = weight;
        }
        values[buffered++] = value + 0.0; // Sorting would tell -0.0 from 0.0.
    }

    /** Shrinks a sketch that is a part of one too large to be exact. */
    public void compact() {
        flush();
        values = new double[FIRST_BUFFER];
        weights = weights == null ? null : new double[FIRST_BUFFER];
        if (centroids.size() > EXACT_DISTINCT_VALUES) {
            centroids = centroids.compressed();
        }
    }

    public void merge(QuantileSketch other) {
        flush();
        other.flush();
        absorb(other.centroids, other.count);
    }

    /**
     * For observations, the value at rank (n − 1) p, between its neighbours. For levels, the least one that is not
     * exceeded for that share of the time.
     */
    public double quantile(double probability) {
        flush();
        double step = weighting == Weighting.EQUAL ? 1 : 0;
        double rank = (centroids.total() - step) * probability;
        double before = 0;
        double previousRank = 0;
        for (int i = 0; i < centroids.size(); i++) {
            // An atom holds its value over all its ranks; any other cluster has its mean at the middle one.
            double span = centroids.weight(i) - step;
            double firstRank = centroids.isAtom(i) ? before : before + span / 2;
            double lastRank = centroids.isAtom(i) ? before + span : firstRank;
            if (rank < firstRank && i > 0) {
                double share = (rank - previousRank) / (firstRank - previousRank);
                return centroids.mean(i - 1) + share * (centroids.mean(i) - centroids.mean(i - 1));
            }
            if (rank <= lastRank || i == centroids.size() - 1) {
                return centroids.mean(i);
            }
            previousRank = lastRank;
            before += centroids.weight(i);
        }
        return Double.NaN;
    }

    /** The mean of the values above a quantile, or below it for a probability under a half; the quantile if there are none. */
    public double tailMean(double probability) {
        double quantile = quantile(probability);
        boolean upper = probability >= 0.5;
        double tailWeight = centroids.total() * (upper ? 1 - probability : probability);
        Moments tail = new Moments();
        for (int n = 0; n < centroids.size(); n++) {
            int i = upper ? centroids.size() - 1 - n : n;
            boolean beyond = upper ? centroids.mean(i) > quantile : centroids.mean(i) < quantile;
            // The quantile may cut through a cluster, of which only a part is then in the tail.
            double weight = centroids.isAtom(i)
                    ? (beyond ? centroids.weight(i) : 0)
                    : Math.min(centroids.weight(i), tailWeight - tail.weight());
            if (!(weight > 0)) {
                break;
            }
            tail.add(centroids.mean(i), weight);
        }
        return tail.count() == 0 ? quantile : tail.mean();
    }

    private void flush() {
        if (buffered > 0) {
            absorb(Centroids.of(values, weights, buffered), buffered);
            buffered = 0;
        }
    }

    private void absorb(Centroids more, long moreValues) {
        count += moreValues;
        centroids = centroids.union(more);
        if (count > EXACT_VALUES && centroids.size() > EXACT_DISTINCT_VALUES) {
            centroids = centroids.compressed();
        }
    }
}
