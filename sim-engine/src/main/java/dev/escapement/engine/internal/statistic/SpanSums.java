package dev.escapement.engine.internal.statistic;

import dev.escapement.engine.internal.schedule.Now;
import dev.escapement.stats.internal.inference.Mser;
import dev.escapement.stats.internal.summary.Curve;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * A statistic's total and weight in each of a row of equal spans of time: the series on which a warm-up is chosen. When
 * the spans run out, neighbours are joined.
 */
public final class SpanSums implements Probe {
    public static final int SPANS = 1000;

    private final boolean ofLevel;
    private final double[] totals = new double[SPANS];
    private final double[] weights = new double[SPANS];
    private double width;

    private SpanSums(boolean ofLevel, double width) {
        this.ofLevel = ofLevel;
        this.width = width;
    }

    /** Follows a statistic from time 0. */
    public static SpanSums of(Statistic statistic, double width) {
        SpanSums sums = new SpanSums(statistic instanceof TimeStatistic, width);
        statistic.attach(sums);
        return sums;
    }

    public static SpanSums read(DataInput in) throws IOException {
        SpanSums sums = new SpanSums(in.readBoolean(), in.readDouble());
        if (!(sums.width > 0 && Double.isFinite(sums.width))) {
            throw new IOException("spans must have a width");
        }
        for (int span = 0; span < SPANS; span++) {
            sums.totals[span] = in.readDouble();
            sums.weights[span] = in.readDouble();
        }
        return sums;
    }

    public void write(DataOutput out) throws IOException {
        out.writeBoolean(ofLevel);
        out.writeDouble(width);
        for (int span = 0; span < SPANS; span++) {
            out.writeDouble(totals[span]);
            out.writeDouble(weights[span]);
        }
    }

    @Override
    public double observe(double value, double weight, double now) {
        cover(now);
        int last = spanOf(now);
        if (!ofLevel) {
            add(last, value, weight);
            return AWAKE;
        }
        double from = now - weight;
        for (int span = spanOf(from); span <= last; span++) {
            add(span, value, Math.max(0, Math.min(now, (span + 1) * width) - Math.max(from, span * width)));
        }
        return AWAKE;
    }

    @Override
    public void observe(Curve curve) {
        cover(curve.until());
        for (int span = spanOf(curve.from()); span <= spanOf(curve.until()); span++) {
            Curve part = new Curve(
                    Math.max(curve.from(), span * width), Math.min(curve.until(), (span + 1) * width), curve.path());
            if (part.duration() > 0) {
                add(span, part.mean(), part.duration());
            }
        }
    }

    /** Adds another replication's sums. */
    public void merge(SpanSums other) {
        while (width < other.width) {
            widen();
        }
        long ratio = Math.round(width / other.width);
        for (int span = 0; span < SPANS; span++) {
            totals[(int) (span / ratio)] += other.totals[span];
            weights[(int) (span / ratio)] += other.weights[span];
        }
    }

    /** The warm-up that MSER-5 chooses, judged on the spans before a time that every replication reached. */
    public double warmup(double commonEnd) {
        int spans = (int) Math.min(SPANS, Math.rint(commonEnd / width));
        return Mser.truncation(Arrays.copyOf(totals, spans), Arrays.copyOf(weights, spans)) * width;
    }

    private void cover(double time) {
        while (Now.justBefore(time) > SPANS * width) {
            widen();
        }
    }

    private int spanOf(double time) {
        return (int) Math.min(SPANS - 1, time / width);
    }

    private void add(int span, double value, double weight) {
        totals[span] += value * weight;
        weights[span] += weight;
    }

    private void widen() {
        for (int span = 0; span < SPANS; span++) {
            totals[span] = span < SPANS / 2 ? totals[2 * span] + totals[2 * span + 1] : 0;
            weights[span] = span < SPANS / 2 ? weights[2 * span] + weights[2 * span + 1] : 0;
        }
        width *= 2;
    }
}
