package dev.escapement.queue.internal.theory;

import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Schedule;
import dev.escapement.api.resource.Servers;
import dev.escapement.api.resource.Servers.Breakdowns;
import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Digits;
import java.util.Collection;
import java.util.Objects;

/**
 * Weighs the work that arrives against what the servers can do. Both are averaged over the time for which the doors
 * were open, so a rush hour that the rest of the day makes up for is no overload.
 */
public final class Overload {
    private static final double ROUNDING = 1e-9;

    /** More than this share of the arrivals left unfinished biases the waits. */
    private static final double HARMLESS_SHARE = 0.05;

    private final Analysis analysis;
    private final double horizon;
    private final boolean doorsClose;

    public Overload(Collection<Arrivals> all, Analysis analysis) {
        this.analysis = analysis;
        double closing = all.stream().mapToDouble(Overload::closing).max().orElse(0);
        horizon = Math.min(closing, analysis.estimate("end_time") * analysis.batches());
        doorsClose = all.stream().allMatch(Arrivals::end);
    }

    /** Whether a load, as a share of the capacity, is 1 or more. */
    public static boolean isReached(double share) {
        return share >= 1 - ROUNDING;
    }

    /** Warns if too many of those who arrived were still there at the end. */
    public static void checkUnfinished(Analysis analysis, String prefix, String who) {
        double left = analysis.estimate(prefix + "unfinished");
        double arrived = analysis.estimate(prefix + "arrived") * analysis.batches();
        if (left > HARMLESS_SHARE * arrived) {
            analysis.warn(
                    "unfinished",
                    "the run ended with " + Digits.of(left, 3) + " still there, of the " + Digits.of(arrived, 3) + " "
                            + who
                            + " that arrived. Their times are missing from the means, which are therefore too low. Run for"
                            + " longer, or end the arrivals with until and let the system empty.");
        }
    }

    /** The mean number that arrive in a time unit; 0 for a record, which has no rate but only its own times. */
    public double rate(Arrivals arrivals) {
        Schedule rate = arrivals.rate();
        Distribution gaps = arrivals.every();
        Distribution batch = arrivals.batch();
        double open = Math.min(horizon, closing(arrivals));
        if (!(open > 0) || (rate == null && (gaps == null || gaps.runsOut() || gaps.mean() == 0))) {
            return 0;
        }
        double whileOpen = rate == null ? arrivals.meanRate() : mean(rate, open) * (batch == null ? 1 : batch.mean());
        return whileOpen * (open / horizon);
    }

    /** The mean number of servers at work. */
    public double capacity(Servers servers) {
        return mean(servers.servers(), horizon) * availability(servers);
    }

    /**
     * Warns if the servers cannot keep up with work that nothing turns away.
     *
     * @param place names the servers; empty if there are no others
     * @param work the servers that it would keep busy
     */
    public void check(String place, double work, Servers servers) {
        double share = work / capacity(servers);
        if (!isReached(share)) {
            return;
        }
        String pace = Double.isInfinite(share)
                ? "work arrives and no server is on duty"
                : "work arrives " + (share < 1.005 ? "" : Digits.of(share, 3) + " times ")
                        + "as fast as it can be served";
        double enough = Math.floor(work / availability(servers) * (1 + 2 * ROUNDING)) + 1;
        analysis.warn(
                "overloaded",
                (place.isEmpty() ? "" : "at " + place + ", ") + pace + ", so the line grows "
                        + (doorsClose ? "for as long as arrivals go on. " : "without end. ")
                        + (servers.servers().isConstant()
                                ? Digits.of(enough) + (enough == 1 ? " server" : " servers") + " would keep up."
                                : "The shifts need more than " + Digits.of(work / availability(servers), 3)
                                        + " servers on average."));
    }

    private static double availability(Servers servers) {
        Breakdowns breakdowns = servers.breakdowns();
        return breakdowns == null ? 1 : breakdowns.availability();
    }

    private static double closing(Arrivals arrivals) {
        double until = Objects.requireNonNullElse(arrivals.until(), Double.POSITIVE_INFINITY);
        Schedule rate = arrivals.rate();
        if (rate == null || rate.repeats()) {
            return until;
        }
        int steps = rate.values().size();
        while (steps > 0 && rate.value(steps - 1L) == 0) {
            steps--;
        }
        return Math.min(until, rate.start(steps));
    }

    /** The time average from 0 to {@code end}. */
    private static double mean(Schedule schedule, double end) {
        if (schedule.isConstant() || !(end > 0)) {
            return schedule.value(0);
        }
        double rest = end % schedule.repeat();
        double area = (end - rest) * schedule.longRunMean();
        for (long step = 0; schedule.start(step) < rest; step++) {
            area += schedule.value(step) * (Math.min(rest, schedule.start(step + 1)) - schedule.start(step));
        }
        return area / end;
    }
}
