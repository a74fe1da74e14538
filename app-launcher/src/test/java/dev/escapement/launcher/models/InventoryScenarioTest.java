package dev.escapement.launcher.models;

import static dev.escapement.launcher.Cli.sim;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.escapement.launcher.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryScenarioTest {
    @TempDir
    Path folder;

    private Cli run(String keys) {
        return sim(
                "run",
                Cli.write(folder, "stock.yaml", "model: inventory\nparameters: {" + keys + "}\nrun: {until: 8}\n"),
                "--format",
                "json");
    }

    private static double estimate(JsonNode results, String measure) {
        return results.at("/alternatives/0/measures/" + measure + "/estimate").doubleValue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            review: 1                                                  | order_up_to, for an (s, S) policy, or order_quantity
            order_up_to: 9, order_quantity: 3                          | parameters.order_quantity: cannot go with order_up_to
            order_up_to: 2                                             | parameters.order_up_to: is 2, below the reorder_point of 5
            order_quantity: 0                                          | parameters.order_quantity
            order_up_to: 9, costs: {holding: -1}                       | parameters.costs.holding
            order_up_to: 9, initial_level: -1, shortage: lost_sales    | parameters.initial_level: is -1, an opening backlog
            order_up_to: 9, review: 0                                  | continuous
            order_up_to: 9, open_orders: [{quantity: 3, due: -1}]      | parameters.open_orders.0.due
            order_up_to: 9, demand_size: {type: trace, data: [1]}      | parameters.demand_size
            """)
    void badInputIsLocated(String keys, String words) {
        run("demands: {every: 1}, reorder_point: 5, " + keys).assertFails(2, "stock.yaml:2:", words);
    }

    @Test
    void aReceiptComesBeforeADemandWhoseRecordedGapsAddUpToItsTime() {
        // In doubles, 0.7 + 0.1 comes before 0.8.
        JsonNode results = run("demands: {every: {type: trace, data: [0.7, 0.1]}}, reorder_point: 0, order_up_to: 1,"
                        + " open_orders: [{quantity: 1, due: 0.8}]")
                .json();
        assertEquals(1, estimate(results, "fill_rate"));
    }

    @Test
    void aRunCanStartFromToday() {
        JsonNode results =
                run("demands: {at: [6]}, review: continuous, reorder_point: 5, order_quantity: 10, initial_level: -10,"
                                + " open_orders: [{quantity: 30, due: 2}]")
                        .json();
        assertEquals(0, estimate(results, "orders"));
        assertEquals(10 * 2 / 8.0, estimate(results, "backlog"));
        assertEquals((20 * 4 + 19 * 2) / 8.0, estimate(results, "on_hand"));
    }

    @Test
    void seasonalDemandFollowsItsRateSchedule() {
        JsonNode results =
                run("demands: {rate: {step: 2, values: [0, 500], repeat: 4}}, review: continuous, reorder_point: 1, order_up_to: 1")
                        .json();
        assertEquals(2000, estimate(results, "orders"), 30);
    }

    @Test
    void theSearchFindsAPolicyThatTheoryBearsOut() {
        JsonNode results = sim(
                        "run",
                        Cli.ROOT.resolve("examples/inventory-search.yaml"),
                        "--format",
                        "json",
                        "--set",
                        "sweep.reorder_point=[15, 22, 25]",
                        "--set",
                        "sweep.order_quantity=[12, 26, 50]")
                .json();
        assertEquals(
                "reorder_point=22, order_quantity=26",
                results.at("/comparison/best").asText());
        assertTrue(results.at("/alternatives/4/measures/fill_rate/theory/value").doubleValue() > 0.95);
    }
}
