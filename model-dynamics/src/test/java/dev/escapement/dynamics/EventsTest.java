package dev.escapement.dynamics;

import static dev.escapement.dynamics.Equations.assertFails;
import static dev.escapement.dynamics.Equations.assertFigures;
import static dev.escapement.dynamics.Equations.continuous;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.Warning;
import dev.escapement.random.Distributions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final double FALL = sqrt(2 * 10 / 9.81);

    /** A ball that is dropped from 10 above a floor. */
    private static Equations ball(double floor, String condition, String... assignments) {
        return continuous()
                .state("height", String.valueOf(floor + 10), "speed")
                .state("speed", "0", "-9.81")
                .when("bounce", condition, assignments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"height <= 0", "height < 0", "height == 0", "height <= 0 and speed < 0"})
    void aBallBouncesAtTheTimesOfTheClosedForm(String condition) {
        // The n-th bounce is at FALL × (9 − 8 × 0.8ⁿ⁻¹).
        double twentieth = FALL * (9 - 8 * Math.pow(0.8, 19));
        assertFigures(
                ball(0, condition, "speed: -0.8 * speed").until(twentieth + 0.01),
                Map.of("bounce.count", 20.0, "bounce.min", FALL, "bounce.max", twentieth, "height.min", 0.0));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.8", "0, 0.99", "0, 0.1", "0, 0.001", "1000, 0.8", "1000, 0.1"})
    void aBallThatComesToRestFailsInsteadOfFallingThroughTheFloor(double floor, double restitution) {
        String rebound = "speed: -" + restitution + " * speed";
        assertFails(ball(floor, "height <= " + floor, rebound).until(1000), "pile up", "bounce");
        assertFails(
                ball(floor, "height <= " + floor, rebound, "height: " + floor).until(1000), "pile up", "bounce");
    }

    @Test
    void aReboundTooSmallForTheDigitsIsNotSilentEither() {
        assertFails(ball(0, "height <= 0", "speed: -1e-5 * speed").until(1000), "pile up", "bounce");
        assertEquals(List.of("falls_through"), warnings(ball(0, "height <= 0", "speed: -1e-9 * speed", "height: 0")));
    }

    @Test
    void aBallDoesNotFallThroughTheFloorBetweenTicksEither() {
        assertFails(ball(0, "height <= 0", "speed: -0.8 * speed").until(30).increment(0.01), "pile up", "bounce");
    }

    @Test
    void aBallThatIsToldToRestRests() {
        Equations ball = continuous()
                .state("height", "10", "speed")
                .state("speed", "0", "-9.81 * flying")
                .state("flying", "1")
                .when("bounce", "height <= 0", "speed: if(speed < -0.01, -0.8 * speed, 0)", "flying: speed < -0.01");
        assertFigures(ball.until(100), Map.of("height.final", 0.0, "flying.final", 0.0));
    }

    @Test
    void eventsThatUndoEachOtherAtOneThresholdFail() {
        assertFails(
                continuous()
                        .state("heat", "0", "if(on == 1, 1, -1)")
                        .state("on", "1")
                        .when("off", "heat > 20", "on: 0")
                        .when("start", "heat < 20", "on: 1")
                        .until(50),
                "pile up",
                "at time 20");
    }

    @Test
    void aConditionThatHoldsOnlyBrieflyInsideAStepFires() {
        assertFigures(
                continuous()
                        .state("x", "0", "v")
                        .state("v", "1", "-x")
                        .when("peak", "x > 0.999999")
                        .until(100),
                Map.of("peak.count", 16.0, "peak.min", Math.asin(0.999999)));
        assertFigures(
                continuous()
                        .state("x", "0", "1")
                        .when("band", "x > 500 and x < 500.001")
                        .when("wave", "sin(t) > 0.9999")
                        .until(2000 * PI),
                Map.of("band.count", 1.0, "band.min", 500.0, "wave.count", 1000.0));
    }

    @Test
    void twoMovingStatesCrossOnceEachTime() {
        assertFigures(
                continuous()
                        .state("a", "1000", "1 + cos(t)")
                        .state("b", "1000.5", "1")
                        .when("ahead", "a > b")
                        .when("behind", "a < b")
                        .until(200 * PI),
                Map.of("ahead.count", 100.0, "behind.count", 101.0));
    }

    @Test
    void anEqualityFiresWhenAStatePassesThroughIt() {
        assertFigures(
                continuous()
                        .state("x", "0", "exp(t)")
                        .when("met", "x == 0.3")
                        .when("bell", "mod(t, 2) == 0")
                        .when("five", "t == 5")
                        .until(9),
                Map.of(
                        "met.count",
                        1.0,
                        "met.min",
                        Math.log(1.3),
                        "bell.count",
                        5.0,
                        "five.count",
                        1.0,
                        "five.min",
                        5.0));
    }

    @Test
    void aTankThatDrainsByASquareRootIsFoundEmpty() {
        // The level is (1 − t / 2)², which touches 0 at t = 2.
        Results results = continuous()
                .state("level", "1", "-sqrt(level)")
                .when("empty", "level <= 0", "level: 1")
                .until(5)
                .run();
        assertEquals(3, results.estimate("empty").value(), 1e-4);
    }

    @Test
    void aConditionThatHoldsAtZeroFiresThenAndNotAgainWhileItHolds() {
        assertFigures(
                continuous().state("x", "1", "1").when("high", "x > 0").until(5),
                Map.of("high.count", 1.0, "high.max", 0.0));
    }

    @Test
    void assignmentsAllReadTheValuesFromBefore() {
        assertFigures(
                continuous()
                        .state("a", "1")
                        .state("b", "2")
                        .on("swap", Arrivals.at(Numbers.of(1)), "a: b", "b: a")
                        .until(2),
                Map.of("a.final", 2.0, "b.final", 1.0, "a", 1.5));
    }

    @Test
    void eventsOfOneInstantRunInOrderAndConditionsAreCheckedAgain() {
        Equations system = continuous()
                .state("x", "0", "1")
                .state("log", "0")
                .when("caused", "log == 1", "log: 10 * log + 3")
                .when("first", "x >= 2", "log: 10 * log + 1")
                .when("second", "x >= 2", "log: 10 * log + 2", "x: 0")
                .when("overtaken", "x >= 2", "log: 10 * log + 9");
        assertFigures(system.until(3), Map.of("log.final", 132.0, "overtaken.count", 0.0));
    }

    @Test
    void aLevelThatAnEventEndsAtOnceCountsForNothing() {
        assertFigures(
                continuous()
                        .state("x", "0", "1")
                        .on("flood", Arrivals.at(Numbers.of(2)), "x: 100")
                        .when("spill", "x > 50", "x: 0")
                        .until(5),
                Map.of("x.max", 3.0, "spill.min", 2.0));
    }

    @Test
    void withAFixedIncrementAConditionFiresAtTheNextTick() {
        assertFigures(
                continuous()
                        .state("x", "0", "1")
                        .when("band", "x > 1.1 and x < 1.2")
                        .until(3)
                        .increment(0.5),
                Map.of("band.min", 1.5, "band.count", 1.0));
    }

    @Test
    void aRunCanStopAfterAnEvent() {
        assertFigures(
                ball(0, "height <= 0", "speed: -0.8 * speed").experiment().stopAfter("bounce", 2),
                Map.of("end_time", 2.6 * FALL));
        assertFails(
                continuous()
                        .state("x", "0", "-1")
                        .when("full", "x > 1")
                        .experiment()
                        .stopAfter("full", 1),
                "add run.until");
    }

    @Test
    void shotNoiseHasTheMomentsOfCampbellsTheorem() {
        Results results = continuous()
                .noise("rain", Distributions.exponential(2))
                .state("level", "4", "-0.25 * level")
                .on("storm", Arrivals.poisson(0.5), "level: level + rain")
                .until(1000)
                .replications(20)
                .measure("variance", "level.sd ^ 2")
                .run();
        assertTrue(
                results.estimate("level").covers(4), results.estimate("level").toString());
        assertEquals(0.5 * 8 / (2 * 0.25), results.estimate("variance").value(), 0.6);
    }

    @Test
    void aBallThatIsLeftAtRestUnderGravityIsWarnedOf() {
        Equations dead = ball(0, "height <= 0", "speed: 0");
        Equations lying = continuous()
                .state("height", "0", "speed")
                .state("speed", "0", "-9.81")
                .when("bounce", "height <= 0", "speed: -0.8 * speed");
        Equations alarm =
                continuous().state("level", "0", "t").state("rung", "0").when("high", "level >= 2", "rung: 1");
        assertEquals(List.of("falls_through"), warnings(dead));
        assertEquals(List.of("falls_through"), warnings(lying));
        assertEquals(List.of(), warnings(alarm));
        assertEquals(
                List.of(),
                warnings(continuous()
                        .state("x", "1", "v")
                        .state("v", "0", "push")
                        .state("push", "-3")
                        .when("turn", "x <= 0", "v: 0", "push: 3")));
    }

    @Test
    void aStartFromRestOnTheThresholdDoesNotFireAgain() {
        Equations stop = continuous()
                .state("x", "1", "v")
                .state("v", "0", "push")
                .state("push", "-3")
                .when("turn", "x < 0", "x: 0", "v: 0", "push: 3");
        assertFigures(stop.until(5), Map.of("turn.count", 1.0));
    }

    private static List<String> warnings(Equations system) {
        return system.until(5).run().alternatives().get(0).warnings().stream()
                .map(Warning::code)
                .toList();
    }
}
