package dev.escapement.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.Event;
import dev.escapement.api.Sim;
import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Schedule;
import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.RunFailedException;
import dev.escapement.random.Distributions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulingTest {
    private final List<String> log = new ArrayList<>();

    private Event logged(Sim sim, String name) {
        return sim.event(name, () -> log.add(name + "@" + Digits.of(sim.now())));
    }

    private static RunFailedException failureOf(Consumer<Sim> model) {
        return assertThrows(
                RunFailedException.class, () -> Sketch.of(model).until(10).run());
    }

    @Test
    void eventsOfOneInstantGoByPriorityAndThenByScheduling() {
        Sketch.of(sim -> {
                    sim.onBegin(() -> log.add("begin"));
                    sim.onEnd(() -> log.add("end"));
                    logged(sim, "late").priority(1).at(1);
                    logged(sim, "first").at(1);
                    logged(sim, "second").after(1);
                    sim.<String>event("carrier", log::add).priority(-1).at(1, "payload");
                })
                .run();
        assertEquals(List.of("begin", "payload", "first@1", "second@1", "late@1", "end"), log);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 20})
    void timesThatDifferOnlyByRoundingAreOneInstantWhateverElseIsPending(int others) {
        Sketch.of(sim -> {
                    Event other = sim.event("other", () -> {});
                    logged(sim, "counted").at(0.3);
                    IntStream.range(0, others).forEach(i -> other.at(1 + i));
                    logged(sim, "summed").priority(-1).at(0.1 + 0.2);
                    logged(sim, "later").priority(-2).at(0.3 + 1e-13);
                })
                .run();
        assertEquals(List.of("summed@0.3", "counted@0.3", "later@0.3"), log);
    }

    @Test
    void aNegativeGapFailsTheRun() {
        RunFailedException failure = failureOf(sim -> sim.arrivals(
                "calls", Arrivals.every(Distributions.trace(Numbers.of(3, -1), false)), logged(sim, "call")));
        assertTrue(failure.getMessage().contains("call cannot be scheduled at a time that is 2"), failure.getMessage());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17})
    void everyGapOfATraceBringsItsArrival(int gaps) {
        Numbers ones = Numbers.of(IntStream.range(0, gaps).mapToDouble(i -> 1).toArray());
        Sketch.of(sim -> sim.arrivals("calls", Arrivals.every(Distributions.trace(ones, false)), logged(sim, "call")))
                .run();
        assertEquals(IntStream.rangeClosed(1, gaps).mapToObj(i -> "call@" + i).toList(), log);
    }

    @Test
    void aTicketCancelsPostponesSuspendsAndResumes() {
        Sketch.of(sim -> {
                    long cancelled = logged(sim, "cancelled").at(5);
                    long postponed = logged(sim, "postponed").at(5);
                    long paused = logged(sim, "paused").at(5);
                    long forgotten = logged(sim, "forgotten").at(5);
                    sim.event("meddle", () -> {
                                assertTrue(sim.cancel(cancelled)
                                        && sim.postpone(postponed, 2)
                                        && sim.suspend(paused)
                                        && sim.suspend(forgotten));
                                assertFalse(sim.cancel(cancelled)
                                        || sim.postpone(cancelled, 1)
                                        || sim.suspend(paused)
                                        || sim.resume(postponed));
                                assertFalse(sim.suspend(Event.NO_TICKET) || sim.resume(Event.NO_TICKET));
                                assertTrue(sim.postpone(paused, 1));
                                assertEquals(
                                        List.of(Double.NaN, 5.0, 4.0),
                                        Stream.of(cancelled, postponed, paused)
                                                .map(sim::remaining)
                                                .toList());
                            })
                            .at(2);
                    sim.event("resume", () -> assertTrue(sim.resume(paused))).at(10);
                })
                .run();
        assertEquals(List.of("postponed@7", "paused@14"), log);
    }

    @Test
    void anEventDueAtTheEndDoesNotRunEvenWhenRoundingPutsItBefore() {
        Results results = Sketch.of(
                        sim -> sim.arrivals("ticks", Arrivals.every(Distributions.constant(0.3)), logged(sim, "tick")))
                .until(0.9)
                .run();
        assertEquals(List.of("tick@0.3", "tick@0.6"), log);
        assertEquals(0.9, results.estimate("end_time").value());
    }

    @Test
    void backgroundEventsKeepNoRunAliveUnlessTheModelSaysSo() {
        Consumer<Sim> model = sim -> {
            sim.arrivals(
                    "shifts",
                    Arrivals.at(Numbers.of(1, 2, 3, 4, 5)),
                    logged(sim, "shift").background());
            logged(sim, "work").at(1.5);
            Event spare = logged(sim, "spare").background();
            sim.cancel(spare.at(9));
            long paused = spare.at(9);
            sim.suspend(paused);
            sim.resume(paused);
            sim.suspend(paused);
            sim.cancel(paused);
        };
        assertEquals(1.5, Sketch.of(model).run().estimate("end_time").value());
        assertEquals(
                3,
                Sketch.of(model.andThen(sim -> sim.keepAliveWhile(() -> sim.now() < 3)))
                        .run()
                        .estimate("end_time")
                        .value());
        assertEquals(
                5,
                Sketch.of(model.andThen(sim -> sim.keepAliveWhile(() -> true)))
                        .run()
                        .estimate("end_time")
                        .value());
    }

    @Test
    void aRunLastsUntilItsDoorsClose() {
        Arrivals arrivals = new Arrivals(null, null, Numbers.of(8, 1), null, 8.0, null, Distributions.constant(2));
        Results results = Sketch.of(sim -> sim.arrivals("guests", arrivals, logged(sim, "guest")))
                .run();
        assertEquals(List.of("guest@1", "guest@1"), log);
        assertEquals(8, results.estimate("end_time").value());
    }

    @Test
    void aModelCanStopTheRun() {
        assertEquals(
                2,
                Sketch.of(sim -> sim.event("stop", sim::stop).at(2))
                        .until(9)
                        .run()
                        .estimate("end_time")
                        .value());
    }

    @Test
    void aFixedIncrementMovesEventsToTheNextTickInOrderOfDueTime() {
        Results results = Sketch.of(sim -> {
                    Event echo = logged(sim, "echo");
                    logged(sim, "later").priority(-1).at(0.4);
                    sim.event("earlier", () -> echo.after(0.6)).at(0.1);
                    logged(sim, "earliest").at(0.05);
                    logged(sim, "on_tick").at(0.5 + 1e-14);
                    sim.onTick(() -> log.add("tick"));
                })
                .increment(0.5)
                .run();
        assertEquals(List.of("earliest@0.5", "later@0.5", "on_tick@0.5", "tick", "tick", "echo@1.5"), log);
        assertEquals(List.of("coarse_increment"), Sketch.codes(results));
    }

    @Test
    void bothClocksAgreeWhenEveryEventFallsOnATick() {
        Results ticking = SingleServer.experiment(SingleServer.byHand())
                .stopAfter("delay", 6)
                .increment(0.1)
                .run();
        assertEquals(0.95, ticking.estimate("delay").value(), 1e-12);
        assertEquals(8.6, ticking.estimate("end_time").value(), 1e-12);
        assertEquals(List.of(), Sketch.codes(ticking));
    }

    @Test
    void aFixedIncrementKeepsTheRateOfArrivals() {
        Results results = Sketch.of(sim ->
                        sim.arrivals("calls", Arrivals.poisson(10), sim.event("call", sim.counter("calls")::increment)))
                .increment(1)
                .until(1000.5)
                .run();
        assertEquals(10_000, results.estimate("calls").value(), 60);
    }

    @Test
    void arrivalsFollowARateThroughHoursWithNone() {
        Schedule rate = new Schedule(Numbers.of(0, 3, 4), Numbers.of(0, 20, 5), 6);
        Results results = Sketch.of(sim -> sim.arrivals(
                        "calls",
                        new Arrivals(null, rate, null, null, null, null, null),
                        sim.event("call", sim.counter("calls")::increment)))
                .until(12)
                .periods(1)
                .replications(400)
                .confidence(0.9999)
                .run();
        double[] expected = {0, 0, 0, 20, 5, 5, 0, 0, 0, 20, 5, 5};
        List<AlternativeResult.Period> periods = results.alternatives().get(0).periods();
        assertEquals(expected.length, periods.size());
        for (int hour = 0; hour < expected.length; hour++) {
            assertTrue(periods.get(hour).measures().get("calls").covers(expected[hour]), "hour " + hour);
        }
    }

    @Test
    void aTinyRepeatingRateSkipsItsEmptyCycles() {
        Schedule rate = new Schedule(Numbers.of(0, 1), Numbers.of(0, 2e-10), 2);
        Results results = Sketch.of(sim -> sim.arrivals(
                        "quakes", new Arrivals(null, rate, null, null, null, 100L, null), sim.event("quake", () -> {})))
                .confidence(0.999)
                .run();
        assertTrue(results.estimate("end_time").covers(1e12));
    }

    @Test
    void aFlowIsStoppedAtEachEventAndCanScheduleOne() {
        Sketch.of(sim -> {
                    Event full = logged(sim, "full");
                    logged(sim, "rain").at(1);
                    sim.flow((now, limit) -> {
                        if (now < 2.5 && limit > 2.5) {
                            full.at(2.5);
                            return 2.5;
                        }
                        return limit;
                    });
                })
                .until(4)
                .run();
        assertEquals(List.of("rain@1", "full@2.5"), log);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aDelayThatIsNoTimeFailsAtOnceWithItsPlace(double delay) {
        RunFailedException failure = failureOf(sim -> {
            Event repair = logged(sim, "repair");
            sim.event("failure", () -> repair.after(delay)).at(2.5);
        });
        assertTrue(
                failure.getMessage()
                        .startsWith(
                                "the sketch model failed in replication 1, in the event failure at time 2.5: repair cannot"),
                failure.getMessage());
    }

    @Test
    void misuseIsNamed() {
        assertTrue(failureOf(sim -> {
                    Event past = logged(sim, "past");
                    sim.event("now", () -> past.at(1)).at(2);
                })
                .getMessage()
                .contains("not in the past"));
        assertTrue(failureOf(sim -> sim.state("level").set(Double.NaN))
                .getMessage()
                .contains("level became not a number"));
        assertTrue(failureOf(sim -> sim.tally("cost").add(Double.NEGATIVE_INFINITY))
                .getMessage()
                .contains("cost became infinite"));
        assertTrue(failureOf(sim -> sim.onBegin(() -> sim.tally("late")))
                .getMessage()
                .contains("event begin at time 0: late must be declared"));
        assertTrue(failureOf(sim -> List.of("twin", "twin").forEach(sim::counter))
                .getMessage()
                .contains("two statistics"));
        assertTrue(failureOf(sim -> List.of("twin", "twin").forEach(sim::uniforms))
                .getMessage()
                .contains("two inputs"));
        assertTrue(failureOf(sim -> {
                    Event event = logged(sim, "eager");
                    event.at(1);
                    event.priority(1);
                })
                .getMessage()
                .contains("before scheduling"));
    }

    @Test
    void aStuckClockFailsTheRun() {
        RunFailedException failure = failureOf(sim -> {
            Event[] echo = new Event[1];
            echo[0] = sim.event("echo", () -> echo[0].after(0));
            echo[0].at(3);
        });
        assertTrue(failure.getMessage().contains("echo at time 3: the clock is stuck"), failure.getMessage());
    }
}
