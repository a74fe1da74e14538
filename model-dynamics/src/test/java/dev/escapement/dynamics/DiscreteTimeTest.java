package dev.escapement.dynamics;

import static dev.escapement.dynamics.Equations.assertFails;
import static dev.escapement.dynamics.Equations.assertFigures;
import static dev.escapement.dynamics.Equations.discrete;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Results;
import dev.escapement.random.Distributions;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DiscreteTimeTest {
    private static final Distribution ONE_TEN_HUNDRED = Distributions.trace(Numbers.of(1, 10, 100), false);

    @Test
    void allStatesMoveTogether() {
        assertFigures(discrete().state("a", "0", "b").state("b", "1", "a + b").until(10), Map.of("a.final", 55.0));
    }

    @Test
    void theStepThatLandsOnUntilCountsForTheFinalValueAndTheExtremesOnly() {
        Equations counter = discrete().state("x", "0", "x + 1").output("twice", "2 * x + t");
        assertFigures(counter.until(4), Map.of("x.final", 4.0, "x.max", 4.0, "x", 1.5, "twice.final", 12.0));
        assertFigures(counter.until(4.5), Map.of("x.final", 4.0, "x", 8 / 4.5));
        assertFigures(counter.until(4).increment(0.25), Map.of("x.final", 4.0, "x", 1.5));
    }

    @Test
    void aStepReadsTheTimeFromWhichItStarts() {
        assertFigures(discrete().state("x", "0", "x + t").until(4), Map.of("x.final", 0.0 + 1 + 2 + 3));
    }

    @Test
    void outputsMayBeListedInAnyOrder() {
        assertFigures(
                discrete()
                        .state("x", "1", "c")
                        .output("c", "b + 1")
                        .output("b", "2 * a")
                        .output("a", "x")
                        .until(3),
                Map.of("x.final", 15.0));
    }

    @Test
    void eachStepTakesOneDrawOfNoise() {
        assertFigures(
                discrete().noise("e", ONE_TEN_HUNDRED).state("x", "0", "x + e").until(3), Map.of("x.final", 111.0));
    }

    @Test
    void anOutputShowsTheNoiseThatTheNextStepUses() {
        assertFigures(
                discrete()
                        .noise("e", ONE_TEN_HUNDRED)
                        .state("x", "0", "x + sales")
                        .output("sales", "e")
                        .until(3),
                Map.of("x.final", 111.0, "sales", 37.0));
    }

    @Test
    void anEventDrawsItsOwnNoiseAfterTheStepOfItsInstant() {
        assertFigures(
                discrete()
                        .noise("e", ONE_TEN_HUNDRED)
                        .state("x", "0", "x + e")
                        .on("jolt", Arrivals.at(Numbers.of(1)), "x: x * e")
                        .until(2),
                Map.of("x.final", 110.0));
    }

    @Test
    void anUncertainValueIsDrawnOnceInEachReplication() {
        Results results = discrete()
                .uncertain("k", Distributions.uniform(0, 2))
                .state("x", "k", "k")
                .until(5)
                .replications(200)
                .measure("spread", "x.max - x.min")
                .run();
        assertEquals(0, results.estimate("spread").value());
        assertTrue(results.estimate("x").covers(1) && results.estimate("x").halfWidth() > 0.05);
    }

    @Test
    void aConditionIsCheckedAfterEachStep() {
        assertFigures(
                discrete()
                        .state("x", "0", "x + 1")
                        .when("cut", "x >= 3", "x: 0")
                        .until(10),
                Map.of("cut.count", 3.0, "cut", 6.0, "x.max", 2.0));
    }

    @Test
    void aStateNamedTHidesTheTime() {
        assertFigures(discrete().state("t", "5", "2 * t").until(2), Map.of("t.final", 20.0));
    }

    @Test
    void aStateThatOverflowsFailsWithItsNameAndTime() {
        assertFails(discrete().state("x", "10", "x ^ 2").until(20), "x became infinite", "at time 9");
    }
}
