package dev.escapement.inventory;

import static dev.escapement.inventory.Item.demandedEvery;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Arrivals;
import dev.escapement.api.result.Measure;
import dev.escapement.api.result.Theory;
import dev.escapement.random.Distributions;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TheoryTest {
    private static @Nullable Theory theory(Item item, String statistic) {
        return Objects.requireNonNull(item.until(1)
                        .replications(1)
                        .run()
                        .alternatives()
                        .get(0)
                        .measures()
                        .get(statistic))
                .theory();
    }

    private static double value(Item item, String statistic) {
        return Objects.requireNonNull(theory(item, statistic)).value();
    }

    private static Item poisson(double rate) {
        return new Item(Arrivals.poisson(rate)).continuous();
    }

    @ParameterizedTest
    @CsvSource({"10, 6, 40, 35.022", "20, 14, 62, 49.173", "50, 42, 108, 70.975"})
    void zhengAndFedergruensPoliciesHaveTheirCostAndBeatTheirNeighbours(
            double mean, int point, int target, double cost) {
        Item item =
                demandedEvery(1).size(Distributions.poisson(mean)).atOrBelow().costs(64, 0, 1, 9, 0);
        double best = value(item.upTo(point, target), "total_cost");
        assertEquals(cost, best, 0.0005);
        assertTrue(item.until(2500)
                .warmup(50)
                .replications(20)
                .confidence(0.999)
                .run()
                .estimate("total_cost")
                .covers(cost));
        for (int step : new int[] {-1, 1}) {
            assertTrue(value(item.upTo(point + step, target), "total_cost") > best);
            assertTrue(value(item.upTo(point, target + step), "total_cost") > best);
        }
    }

    @Test
    void aBaseStockWithLostSalesHasErlangsLoss() {
        // B(2, 3) = (9/2) / (1 + 3 + 9/2).
        assertEquals(
                4 / 8.5,
                value(poisson(2).lead(Distributions.uniform(1, 2)).upTo(2, 2).lostSales(), "fill_rate"),
                1e-12);
    }

    @Test
    void aFirstDemandThatOnlyRoundingPartsFromAReviewFollowsIt() {
        // In binary 0.3 is just under three periods. Each review fills the shelf to 5, and a demand takes 2 at once.
        Item item = new Item(new Arrivals(Distributions.constant(0.1), null, null, 0.3, null, null, null))
                .review(0.1)
                .size(Distributions.constant(2))
                .upTo(5, 5);

        assertEquals(3, value(item, "on_hand"), 1e-12);
        assertEquals(3, item.until(10).warmup(1).run().estimate("on_hand").value(), 1e-9);
    }

    @Test
    void aLargeLeadTimeDemandDoesNotUnderflow() {
        assertEquals(
                10_000 + 50.5 - 9000,
                value(poisson(3000).lead(3).lots(10_000, 100).atOrBelow(), "level"),
                1e-6);
    }

    static Stream<Item> systemsWithTheory() {
        Arrivals midPeriod = new Arrivals(Distributions.constant(2), null, null, 0.5, null, null, null);
        return Stream.of(
                poisson(1.5).lead(2).lots(3, 5).atOrBelow(),
                poisson(1.5).lead(2).lots(-1.5, 4).initial(2),
                poisson(4).lead(1).upTo(5, 5),
                poisson(2)
                        .lead(Distributions.exponential(1.5))
                        .upTo(4, 4)
                        .atOrBelow()
                        .lostSales(),
                demandedEvery(1).size(Distributions.poisson(3)).upTo(-2, 7),
                new Item(midPeriod).review(2).size(Distributions.geometric(0.3)).upTo(3, 9),
                new Item(midPeriod)
                        .review(2)
                        .size(Distributions.poisson(4))
                        .upTo(2, 9)
                        .lostSales());
    }

    @ParameterizedTest
    @MethodSource("systemsWithTheory")
    void everyFigureOfTheoryAgreesWithALongRun(Item item) {
        Map<String, Measure> measures = item.costs(10, 1, 2, 9, 7)
                .until(10_100)
                .warmup(100)
                .replications(12)
                .confidence(0.9999)
                .run()
                .alternatives()
                .get(0)
                .measures();
        assertTrue(measures.values().stream()
                        .filter(measure -> measure.theory() != null)
                        .count()
                >= 9);
        measures.forEach((name, measure) -> {
            Theory theory = measure.theory();
            if (theory != null) {
                assertEquals(
                        theory.value(),
                        measure.estimate().value(),
                        measure.estimate().halfWidth() + 1e-9,
                        name);
            }
        });
    }

    @Test
    void noTheoryIsClaimedWhereItsAssumptionsFail() {
        assertNull(theory(poisson(2).lead(Distributions.uniform(1, 2)).lots(3, 5), "level"));
        assertNull(theory(poisson(2).lead(1).lots(3, 5).lostSales(), "level"));
        assertNull(theory(poisson(2).lead(1).lots(3, 5).initial(0.5), "level"));
        assertNull(theory(poisson(2).lead(1).lots(3, 5).sizes(1, 2), "level"));
        assertNull(theory(poisson(2).lead(1).lots(3, 5).review(1), "level"));
        assertNull(theory(
                demandedEvery(1).size(Distributions.poisson(3)).upTo(2, 7).lead(1), "level"));
        assertNull(theory(demandedEvery(1).sizes(1, 4).upTo(2, 7), "level"));
    }
}
