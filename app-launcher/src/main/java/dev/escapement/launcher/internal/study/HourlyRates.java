package dev.escapement.launcher.internal.study;

import dev.escapement.api.input.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The arrivals of a log by the hour of the day, averaged over the days that had any.
 *
 * @param firstHour the earliest hour of the day with an arrival, from 0
 * @param perHour from that hour to the latest with an arrival
 */
public record HourlyRates(int days, int firstHour, Numbers perHour) {
    private static final int HOURS_IN_DAY = 24;

    /** A time on the hour that was converted to another unit and back may fall just short of it. */
    private static final double SLACK_IN_HOURS = 1e-9;

    /**
     * Counts the arrivals.
     *
     * @param times since a midnight, in rising order
     * @param hour the length of an hour, in the unit of the times
     */
    static HourlyRates of(Numbers times, double hour) {
        long[] hours = times.stream()
                .mapToLong(time -> (long) Math.floor(time / hour + SLACK_IN_HOURS))
                .toArray();
        long[] arrivals = new long[HOURS_IN_DAY];
        BitSet open = new BitSet();
        for (long each : hours) {
            arrivals[ofDay(each)]++;
            open.set(ofDay(each));
        }
        int days = (int) Arrays.stream(hours)
                .map(each -> Math.floorDiv(each, HOURS_IN_DAY))
                .distinct()
                .count();
        int began = ofDay(hours[0]);
        int ended = ofDay(hours[hours.length - 1]);
        // A log that begins or ends in the middle of a day has seen some hours on a day less.
        double[] perHour = IntStream.range(open.nextSetBit(0), open.length())
                .mapToDouble(
                        at -> (double) arrivals[at] / Math.max(1, days - (at < began ? 1 : 0) - (at > ended ? 1 : 0)))
                .toArray();
        return new HourlyRates(days, open.nextSetBit(0), Numbers.of(perHour));
    }

    private static int ofDay(long hour) {
        return Math.floorMod(hour, HOURS_IN_DAY);
    }
}
