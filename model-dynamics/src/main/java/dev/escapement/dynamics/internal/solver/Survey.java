package dev.escapement.dynamics.internal.solver;

import dev.escapement.api.input.Formula;
import dev.escapement.dynamics.internal.system.Frame;
import dev.escapement.dynamics.internal.system.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Cuts a step into stretches over which no formula jumps or bends, and every output is smooth. An integrator looks after
 * the states alone: left to itself, it would stride over a pulse in an input or a condition that holds briefly.
 */
public final class Survey {
    /** At a singularity no stretch is smooth, so one of this share of its step is taken as it is. */
    private static final double SHORTEST_SHARE = 0x1p-20;

    private static final double NEGLIGIBLE_SHARE_OF_STATES = 1e-5;

    private final Threshold[] thresholds;
    private final Gauge[] gauges;
    private final double[] noise;
    private final double[] times = new double[Gauge.DEGREE + 1];
    private double reach = Double.POSITIVE_INFINITY;
    private boolean crossed;

    /** A survey of the boundaries in some formulas, and of some derived variables. */
    public Survey(List<Formula> formulas, List<Rule> derived, Frame frame) {
        thresholds = formulas.stream()
                .flatMap(formula -> formula.boundaries().stream())
                .map(boundary -> new Threshold(frame, boundary))
                .toArray(Threshold[]::new);
        gauges = Stream.concat(
                        derived.stream().map(rule -> new Gauge(frame, values -> values[rule.slot()])),
                        Arrays.stream(thresholds).map(threshold -> threshold.margin))
                .toArray(Gauge[]::new);
        noise = new double[thresholds.length];
    }

    /** The end of the stretch that begins now: after now, and {@code latest} at most. It leaves the frame anywhere. */
    public double stretch(Step step, double now, double latest) {
        crossed = false;
        if (gauges.length == 0) {
            return latest;
        }
        double shortest = Math.max(SHORTEST_SHARE * step.length(), 4 * Math.ulp(now));
        double end = Math.min(latest, now + Math.max(shortest, reach));
        reach *= 2;
        for (double last = end; last > now; last = crossed ? Math.nextDown(end) : end) {
            sample(step, now, last);
            double crossing = firstCrossing(step);
            if (crossing <= last) {
                end = crossing;
                crossed = true;
            } else if (last - now > shortest && !isSmooth(step)) {
                reach = (last - now) / 2;
                end = now + reach;
                crossed = false;
            } else {
                for (Gauge gauge : gauges) {
                    gauge.reached(gauge.samples[Gauge.DEGREE]);
                }
                break;
            }
        }
        return end;
    }

    /** Whether the last stretch ended on the far side of a boundary. */
    public boolean crossed() {
        return crossed;
    }

    /** The first moment in a step at which a boundary has been crossed; else its end. */
    double firstBoundary(Step step, double start) {
        double time = start;
        do {
            time = stretch(step, time, step.end());
        } while (!crossed && time < step.end());
        return time;
    }

    private void sample(Step step, double start, double last) {
        for (int k = Gauge.DEGREE; k >= 0; k--) {
            times[k] = k == Gauge.DEGREE ? last : Math.min(last, start + Step.node(Gauge.DEGREE, k) * (last - start));
            step.load(times[k]);
            for (Gauge gauge : gauges) {
                gauge.samples[k] = gauge.read();
            }
        }
        for (int i = 0; i < thresholds.length; i++) {
            noise[i] = thresholds[i].noise();
        }
    }

    private double firstCrossing(Step step) {
        double first = Threshold.NEVER;
        for (int i = 0; i < thresholds.length; i++) {
            first = Math.min(first, thresholds[i].firstCrossing(step, times, noise[i]));
        }
        return first;
    }

    private boolean isSmooth(Step step) {
        double negligible = NEGLIGIBLE_SHARE_OF_STATES * step.largestState();
        for (Gauge gauge : gauges) {
            if (!gauge.isSmooth(negligible)) {
                return false;
            }
        }
        return true;
    }
}
