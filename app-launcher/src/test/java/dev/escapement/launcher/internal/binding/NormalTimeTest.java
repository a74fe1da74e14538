package dev.escapement.launcher.internal.binding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.plan.Alternative;
import dev.escapement.launcher.internal.scenario.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A normal(2, 1) has 2.275% below 0, and above 0 the mean 2 + φ(2) / Φ(2) = 2.0552479. */
class NormalTimeTest {
    private static final String NORMAL = "{type: normal, mean: 2, sd: 1}";
    private static final double CUT_MEAN = 2.0552479;

    private static Alternative<?> serving(String distribution) {
        return Shop.only("parameters: {service: " + distribution + "}");
    }

    private static void assertCut(String distribution, double mean, String share) {
        Alternative<?> shop = serving(distribution);
        Distribution service = ((Shop.Parameters) shop.parameters()).service();
        assertEquals(mean, service.mean(), 1e-6);
        assertTrue(service.min() >= 0);
        assertEquals(
                List.of("negative_values"),
                shop.warnings().stream().map(Warning::code).toList());
        String message = shop.warnings().get(0).message();
        assertTrue(message.contains(share) && message.contains("to " + Digits.of(mean, 5)), message);
    }

    @Test
    void itIsTruncatedAtZeroWithAWarning() {
        assertCut(NORMAL, CUT_MEAN, "2.28%");
    }

    @Test
    void theCutComesAfterTheShift() {
        assertCut("{type: normal, mean: 0, sd: 1, shift: 2}", CUT_MEAN, "2.28%");
    }

    @Test
    void itIsCutInsideAShiftedMixture() {
        assertCut(
                "{type: mixture, of: [11, {type: normal, mean: 3, sd: 1}], probabilities: [0.5, 0.5], shift: -1}",
                (10 + CUT_MEAN) / 2,
                "1.14%");
    }

    @Test
    void eachTermOfASumIsCut() {
        assertCut("{type: sum, count: 3, of: " + NORMAL + "}", 3 * CUT_MEAN, "2.28%");
    }

    @Test
    void aSmallShareOrACutThatWasAskedForGetsNoWarning() {
        assertEquals(List.of(), serving("{type: normal, mean: 3.1, sd: 1}").warnings());
        assertEquals(1, serving("{type: normal, mean: 3.08, sd: 1}").warnings().size());
        assertEquals(
                List.of(),
                serving("{type: normal, mean: 2, sd: 1, truncate: {min: 0}}").warnings());
    }

    @Test
    void aNormalThatIsNoTimeKeepsItsNegativeValues() {
        assertEquals(2, Shop.with("service: 1, gain: " + NORMAL).gain().mean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: uniform, min: -1, max: 5}",
                "{type: exponential, mean: 1, shift: -0.1}",
                "{type: trace, data: [1, -1]}",
                "{type: normal, mean: -50, sd: 1}",
                "{type: mixture, of: [-1, " + NORMAL + "], probabilities: [0.5, 0.5]}"
            })
    void anyOtherTimeThatCanBeNegativeIsRefused(String distribution) {
        Shop.assertOneFault("parameters: {service: " + distribution + "}", "parameters.service: can be negative");
    }
}
