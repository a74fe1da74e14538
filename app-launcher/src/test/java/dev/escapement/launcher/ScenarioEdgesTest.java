package dev.escapement.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole scenarios at the edges of the rules for names, values and data. */
class ScenarioEdgesTest {
    /** The second customer waits for 2, so the mean delay is 1. */
    private static final String QUEUE = "model: queue\nparameters: {arrivals: {at: [0, 1]}, service: 3}\n";

    private static final String UNIFORM =
            "model: montecarlo\nparameters: {inputs: {u: {type: uniform, min: 0, max: 1}}, outputs: {x: u * %s}}\n";

    private static final String TOOK = "service: {type: trace, data: {file: log.csv, column: took}}";
    private static final String WALK_IN = "arrivals: {at: {file: log.csv, column: walk_in}}";
    private static final String BOOKED = "arrivals: {at: {file: log.csv, column: booked}}";
    private static final String OWN_TRACES = "model: queue\nparameters: {servers: infinite, classes: {a: {" + WALK_IN
            + ", " + TOOK + "}, b: {" + BOOKED + ", " + TOOK + "}}}\n";

    @TempDir
    Path folder;

    private Cli run(String scenario) {
        return Cli.sim("run", Cli.write(folder, "edge.yaml", scenario), "--format", "json");
    }

    private JsonNode measures(String scenario) {
        return run(scenario).json().at("/alternatives/0/measures");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: montecarlo\nparameters: {inputs: {u: 1}, outputs: {x: u}}",
                "model: equations\nparameters: {time: discrete, states: {x: {initial: 0}}}\nrun: {until: 2}",
                "model: process\nparameters: {entities: {a: {arrivals: {at: [0]}, steps: [{record: {x: 1}}]}}}"
            })
    void aMeasureCannotTakeTheNameOfAStatisticThatTheScenarioNamed(String scenario) {
        run(scenario + "\nmeasures: {x: 5}").assertFails(2, "measures.x", "Rename one");
    }

    @Test
    void aMeasureHidesAStatisticThatTheModelNamed() {
        JsonNode measures = measures(QUEUE + "measures: {delay: 60 * delay, later: delay + 1}");
        assertEquals(60, measures.at("/delay/estimate").asDouble());
        assertEquals(61, measures.at("/later/estimate").asDouble());
    }

    @Test
    void aMarkdownFenceIsPassedOverAndKeepsItsLine() {
        assertEquals(
                1,
                measures("```yaml\r\n" + QUEUE + "```\r\n")
                        .at("/delay/estimate")
                        .asDouble());
        run("```\n" + QUEUE + "rum: {}\n```").assertFails(2, "edge.yaml:4:1: rum");
    }

    @Test
    void aWarmupInPercentIsNotTakenForATinyTime() {
        run(QUEUE + "run: {until: 100, warmup: 10%}")
                .assertFails(2, "edge.yaml:3:", "run.warmup: is a time, not a share");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-200", "1e200"})
    void anIntervalScalesWithItsOutput(String unit) {
        String rest = "run: {trials: 1000}\nmeasures: {spread: x.sd}";
        JsonNode plain = measures(UNIFORM.formatted("1") + rest);
        JsonNode scaled = measures(UNIFORM.formatted(unit) + rest);
        for (String figure : new String[] {"/x/half_width", "/spread/estimate", "/spread/half_width"}) {
            assertEquals(plain.at(figure).asDouble(), scaled.at(figure).asDouble() / Double.parseDouble(unit), 1e-12);
        }
    }

    @Test
    void aRunThatWaitsForWhatCannotHappenIsRefused() {
        String queue = "model: queue\nparameters: {arrivals: {every: 2}, service: 5%s}\nrun: {stop_after: {%s}}";
        run(queue.formatted("", "blocked: 1")).assertFails(2, "run.stop_after: blocked is never observed");
        run(queue.formatted(", classes: {a: {}, b: {patience: 1}}", "a.abandoned: 1"))
                .assertFails(2, "could not end");
        assertEquals(
                4,
                measures(queue.formatted(", waiting_places: 0", "blocked: 1"))
                        .at("/end_time/estimate")
                        .asDouble());
        assertEquals(
                5,
                measures(queue.formatted(", patience: 1", "abandoned: 1"))
                        .at("/end_time/estimate")
                        .asDouble());
        assertEquals(
                7,
                measures(queue.formatted("", "blocked: 1, served: 1"))
                        .at("/end_time/estimate")
                        .asDouble());
    }

    @Test
    void constantTimesHaveNoDelayInTheory() {
        String queue = "model: queue\nparameters: {arrivals: {every: 0.1}, service: 0.05}\nrun: {until: 3}";
        assertEquals(0, measures(queue).at("/delay/theory/value").asDouble(-1));
    }

    @Test
    void oneTrialGivesNoIntervalEvenOfAProbability() {
        JsonNode share = measures(UNIFORM.formatted("1") + "run: {trials: 1}\nmeasures: {share: P(x > 0)}");
        assertEquals(1, share.at("/share/estimate").asDouble());
        assertTrue(share.at("/share/half_width").isNull());
    }

    @Test
    void classesThatShareAColumnEachReplayTheirOwnRows() {
        Cli.write(folder, "log.csv", "walk_in,booked,took\n0,,1\n,9,10\n2,,2\n,3,20\n");
        JsonNode measures = measures(OWN_TRACES);
        assertEquals(1.5, measures.at("/a.sojourn/estimate").asDouble());
        assertEquals(15, measures.at("/b.sojourn/estimate").asDouble());
        assertEquals(3 + 20, measures.at("/end_time/estimate").asDouble());
    }

    @Test
    void aRowOfNoClassIsStillAGap() {
        Cli.write(folder, "log.csv", "walk_in,booked,took\n0,,1\n,,10\n2,,2\n,3,20\n");
        run(OWN_TRACES).assertFails(2, "log.csv:3: walk_in: is empty, but took is not");
    }

    @Test
    void oneTraceCannotFollowTwoColumnsOfArrivals() {
        Cli.write(folder, "log.csv", "walk_in,booked,took\n0,,1\n,1,10\n2,,2\n");
        run("model: queue\nparameters: {" + TOOK + ", classes: {a: {" + WALK_IN + "}, b: {" + BOOKED + "}}}")
                .assertFails(2, "Give each of them a trace of its own");
    }
}
