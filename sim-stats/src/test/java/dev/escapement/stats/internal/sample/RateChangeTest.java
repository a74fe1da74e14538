package dev.escapement.stats.internal.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateChangeTest {
    private static final OptionalDouble DAY = OptionalDouble.of(24);

    private final Random random = new Random(1);

    /** Poisson arrivals by thinning, at a rate of 20 an hour at most. */
    private Numbers arrivals(double hours, DoubleUnaryOperator rateAtHourOfDay) {
        return Numbers.of(DoubleStream.iterate(0, t -> t < hours, t -> t - StrictMath.log(random.nextDouble()) / 20)
                .filter(t -> 20 * random.nextDouble() < rateAtHourOfDay.applyAsDouble(t % 24))
                .toArray());
    }

    @Test
    void aLunchRushIsFoundAtItsHour() {
        RateChange change = RateChange.in(arrivals(240, hour -> hour >= 12 && hour < 14 ? 20 : 4), DAY)
                .orElseThrow();
        assertEquals(13, (change.fast().from() + change.fast().to()) / 2, 1);
        assertEquals(4, change.slow().rate(), 1.5);
    }

    @Test
    void nightsWithoutArrivalsAreAChange() {
        RateChange change = RateChange.in(arrivals(120, hour -> hour >= 9 && hour < 17 ? 10 : 0), DAY)
                .orElseThrow();
        assertEquals(0, change.slow().rate());
        assertEquals(17, change.slow().from(), 0.2);
        assertEquals(10, change.fast().rate(), 1.5);
    }

    @Test
    void datesWithoutATimeOfDayAreNotClosingHours() {
        double day = 1 / 365.25;
        Numbers dates = Numbers.of(arrivals(2400, hour -> 0.2).stream()
                .map(hour -> 1851 + Math.floor(hour / 24) * day)
                .toArray());
        assertEquals(Optional.empty(), RateChange.in(dates, OptionalDouble.of(day)));
    }

    @Test
    void aSteadyRateIsSeldomCalledChanging() {
        long alarms = IntStream.range(0, 500)
                .filter(i -> RateChange.in(arrivals(72, hour -> 3), DAY).isPresent())
                .count();
        assertTrue(alarms <= 4, alarms + " of 500");
    }

    @Test
    void evenGapsThatDifferByRoundingAreNoChange() {
        Numbers times =
                Numbers.of(IntStream.range(0, 5000).mapToDouble(i -> i * 0.1).toArray());
        assertEquals(Optional.empty(), RateChange.in(times, DAY));
    }
}
