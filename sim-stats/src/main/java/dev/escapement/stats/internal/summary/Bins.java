package dev.escapement.stats.internal.summary;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Details;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A frequency table that needs no range in advance. A bin's width is a power of two and its edges are multiples of
 * that, so widening only ever joins whole bins, and two tables always merge exactly.
 */
public final class Bins {
    private static final int MOST = 512;
    private static final int BYTES_EACH = Short.BYTES + Double.BYTES;

    private double[] weights = new double[MOST];
    private double width = Double.MIN_NORMAL;
    /** The first bin starts at {@code first * width}. */
    private double first = Double.NaN;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    public static Bins read(DataInput in) throws IOException {
        Bins bins = new Bins();
        bins.width = in.readDouble();
        bins.first = in.readDouble();
        bins.min = in.readDouble();
        bins.max = in.readDouble();
        bins.whole = in.readBoolean();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            bins.weights[in.readUnsignedShort()] = in.readDouble();
        }
        boolean fits = bins.width >= Double.MIN_NORMAL && bins.index(bins.min) >= 0 && bins.index(bins.max) < MOST;
        if (!bins.isEmpty() && !(fits && Double.isFinite(bins.first))) {
            throw new IOException("the bins do not cover their values");
        }
        return bins;
    }

    public void write(DataOutput out) throws IOException {
        out.writeDouble(width);
        out.writeDouble(first);
        out.writeDouble(min);
        out.writeDouble(max);
        out.writeBoolean(whole);
        ByteBuffer filled = ByteBuffer.allocate(MOST * BYTES_EACH);
        for (int i = 0; i < MOST; i++) {
            if (weights[i] != 0) {
                filled.putShort((short) i).putDouble(weights[i]);
            }
        }
        out.writeShort(filled.position() / BYTES_EACH);
        out.write(filled.array(), 0, filled.position());
    }

    public void add(double value, double weight) {
        if (value < min || value > max) {
            cover(value, value, width);
        }
        whole &= value == Math.rint(value);
        weights[index(value)] += weight;
    }

    public void merge(Bins other) {
        if (!other.isEmpty()) {
            cover(other.min, other.max, other.width);
            whole &= other.whole;
            other.pourInto(weights, first, width);
        }
    }

    public boolean isEmpty() {
        return min > max;
    }

    /** The shares, from the first bin that has any to the last. Whole numbers get bins at least 1 wide. */
    public Details.Histogram histogram() {
        double shownWidth = whole ? Math.max(1, width) : width;
        double shownFirst = Math.floor(min / shownWidth);
        double[] shares = new double[(int) (Math.floor(max / shownWidth) - shownFirst) + 1];
        pourInto(shares, shownFirst, shownWidth);
        double total = Arrays.stream(shares).reduce(0, Double::sum);
        Arrays.setAll(shares, i -> shares[i] / total);
        return new Details.Histogram(shownFirst * shownWidth, shownWidth, whole, Numbers.of(shares));
    }

    private int index(double value) {
        return (int) (Math.floor(value / width) - first);
    }

    private void cover(double low, double high, double leastWidth) {
        double newMin = Math.min(min, low);
        double newMax = Math.max(max, high);
        // Bins are numbered by doubles, which must be able to tell neighbours apart.
        double finest = Math.ulp(Math.max(Math.abs(newMin), Math.abs(newMax))) * 0x1p8;
        double newWidth = Math.max(Math.max(width, leastWidth), finest);
        while (Math.floor(newMax / newWidth) - Math.floor(newMin / newWidth) >= MOST) {
            newWidth *= 2;
        }
        double lowest = Math.floor(newMin / newWidth);
        double highest = Math.floor(newMax / newWidth);
        if (newWidth != width || !(lowest >= first && highest < first + MOST)) {
            double newFirst = lowest - Math.floor((MOST - 1 - (highest - lowest)) / 2);
            double[] newWeights = new double[MOST];
            pourInto(newWeights, newFirst, newWidth);
            weights = newWeights;
            first = newFirst;
            width = newWidth;
        }
        min = newMin;
        max = newMax;
    }

    private void pourInto(double[] target, double targetFirst, double targetWidth) {
        for (int i = index(min); !isEmpty() && i <= index(max); i++) {
            target[(int) (Math.floor((first + i) * width / targetWidth) - targetFirst)] += weights[i];
        }
    }
}
