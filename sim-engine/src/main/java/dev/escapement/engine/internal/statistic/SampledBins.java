package dev.escapement.engine.internal.statistic;

import dev.escapement.stats.internal.summary.Bins;
import dev.escapement.stats.internal.summary.Curve;

/**
 * The frequency table of a statistic, for a picture. It sees the first 20,000 values whole. After that it looks in
 * bursts and sleeps ever longer between them, and each value that it sees stands for those that it slept through. So a
 * long run pays next to nothing, and its end counts as much as its beginning.
 */
public final class SampledBins implements Probe {
    private static final int BURST = 500;
    private static final int BURSTS_SEEN_WHOLE = 40;
    private static final int MOST_STOOD_FOR = 50;
    private static final int SLICES = 2048;

    private final Bins bins = new Bins();
    private long bursts;
    private int leftInBurst = BURST;
    private double burstStart;
    private double standsFor = 1;
    private double wakeAt = AWAKE;
    private long curves;
    private double timeOnCurves;
    private final boolean ofLevel;

    private SampledBins(boolean ofLevel, double now) {
        this.ofLevel = ofLevel;
        burstStart = now;
    }

    /** Follows a statistic from now on. */
    public static Bins of(Statistic statistic) {
        SampledBins probe = new SampledBins(statistic instanceof TimeStatistic, statistic.now.time());
        statistic.attach(probe);
        return probe.bins;
    }

    @Override
    public double observe(double value, double weight, double now) {
        double awakeFor = ofLevel ? Math.min(weight, now - wakeAt) : weight;
        if (now < wakeAt || awakeFor <= 0) {
            return wakeAt;
        }
        bins.add(value, awakeFor * standsFor);
        if (--leftInBurst == 0) {
            leftInBurst = BURST;
            wakeAt = now + (standsFor - 1) * (now - burstStart);
            burstStart = wakeAt;
            standsFor = (double) Math.max(1, Math.min(MOST_STOOD_FOR, ++bursts - BURSTS_SEEN_WHOLE + 2));
        }
        return wakeAt;
    }

    /** A step along a curve costs far more than a look at it, so none is slept through. */
    @Override
    public void observe(Curve curve) {
        timeOnCurves += curve.duration();
        curve.slice(timeOnCurves, SLICES, curves++, bins::add);
    }
}
