package dev.escapement.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models without a clock, from the scenario to the terminal. */
class MonteCarloTest {
    private static final String SCENARIO = """
            model: montecarlo
            parameters:
              inputs:
                a: {type: normal, mean: 3, sd: 1}
                b: {type: erlang, k: 2, mean: 1}
              outputs: {total: a + b}
            run: {trials: 100}
            """;

    private Path file = Path.of("");

    @BeforeEach
    void write(@TempDir Path folder) {
        file = Cli.write(folder, "risk.yaml", SCENARIO);
    }

    @Test
    void theMagazineOrderHasTheProfitsThatAreWorkedByHand() {
        JsonNode results = Cli.sim("run", Cli.ROOT.resolve("examples/magazines.yaml"), "--format", "json")
                .json();

        // 1.45 × the mean sold (15, 19.5, 23, 25, 25.75), less 0.50 a copy ordered.
        double[] profits = {14.25, 18.275, 20.85, 21.25, 19.8375};
        for (int i = 0; i < profits.length; i++) {
            assertEquals(
                    profits[i],
                    results.at("/alternatives/" + i + "/measures/profit/theory/value")
                            .asDouble(),
                    1e-12);
        }
        assertEquals("inputs.ordered=30", results.at("/comparison/best").asText());
    }

    @Test
    void theTerminalShowsSpreadSensitivityAndAHistogram() {
        String text = Cli.sim("run", file).out();

        for (String part : List.of("100 trials", "total.sd", "total.p95", "total by a", "Histogram of total")) {
            assertTrue(text.contains(part), text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parameters.outputs={total: a + c}|nothing is named c",
                "parameters.outputs={x: y, y: z + a, z: 2 * x}|x needs y, which needs z, which needs x",
                "parameters.outputs={x: x + 1}|x is worked out from itself",
                "parameters.outputs={a: 1}|a is also the name of an input",
                "parameters.outputs={}|needs at least one",
                "parameters.correlations=[{between: [a, c], rank: 0.5}]|no input is named c",
                "parameters.correlations=[{between: [a, a], rank: 0.5}]|names a twice",
                "parameters.correlations=[{between: [a], rank: 0.5}]|must name two inputs",
                "parameters.correlations=[{between: [a, b], rank: 0.5}, {between: [b, a], rank: 0}]|have a correlation already",
                "parameters.inputs.a={type: trace, data: [1, 2, 3]}|ran out after its 3 values",
                "measures={total: total.sd}|measures.total: total is also a name in the parameters",
                "measures={a: total.sd}|measures.a: a is also a name in the parameters",
                "measures={m: a.sd}|a is an input",
                "measures={m: P(total > total.p5)}|known only when the run is over",
                "run.until=5|needs a clock"
            })
    void badInputIsRefusedWithItsReason(String setting, String reason) {
        Cli.sim("run", file, "--set", setting).assertFails(2, reason);
    }

    @ParameterizedTest
    @CsvSource({"random, false", "random, true", "latin_hypercube, true", "sobol, false"})
    void aTraceHasTheTrialsOfTheRun(String sampling, boolean antithetic) throws IOException {
        String one = "--set=parameters.sampling=" + sampling;
        String other = "--set=run.antithetic=" + antithetic;
        List<String> lines = Cli.sim("trace", file, one, other, "--format", "jsonl")
                .out()
                .lines()
                .toList();
        double sum = 0;
        for (String line : lines) {
            JsonNode trial = new ObjectMapper().readTree(line);
            assertEquals(
                    trial.at("/inputs/a").asDouble() + trial.at("/inputs/b").asDouble(),
                    trial.at("/outputs/total").asDouble());
            sum += trial.at("/outputs/total").asDouble();
        }

        assertEquals(
                Cli.sim("run", file, one, other, "--format", "json")
                        .json()
                        .at("/alternatives/0/measures/total/estimate")
                        .asDouble(),
                sum / 100,
                1e-12);
        assertEquals(
                lines.subList(41, 44),
                Cli.sim("trace", file, one, other, "--format", "jsonl", "--replication", 42, "--limit", 3)
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aTraceStopsWhereItsConditionHolds() {
        Cli trace = Cli.sim("trace", file, "--break", "trial > 6 and total > -9");

        assertEquals(8, trace.out().lines().count());
        assertEquals(
                "Stopped after trial 7: trial > 6 and total > -9", trace.err().strip());
    }

    @Test
    void theDebuggerStepsThroughTrialsAndPausesInEachThatMeetsTheBreak() {
        Cli stepped = Cli.typing(
                "\nnext 2\nto 9\nuntil trial > 11\nstate\nquit\n", "trace", file, "--step", "--replication", 3);
        Cli broken = Cli.typing("continue\n", "trace", file, "--step", "--break", "trial >= 5");

        stepped.assertFails(
                0,
                "(trial 3) \n(trial 4) next 2\n(trial 6) to 9\n(trial 9) until trial > 11\n(trial 12)",
                "state: there is no such command");
        assertEquals(Cli.sim("trace", file, "--replication", 3, "--limit", 10).out(), stepped.out());
        broken.assertFails(0, "(trial 5) continue\nStopped after trial 6");
    }

    @Test
    void aTrialThatFailsLateInARunFailsAlikeInItsTrace() {
        String outputs = "--set=parameters.outputs={root: sqrt(a + 1.5)}";
        Cli run = Cli.sim("run", file, outputs, "--set=run.trials=1e7");
        Matcher number = Pattern.compile("--replication (\\d+)").matcher(run.err());
        assertTrue(number.find(), run.err());
        Cli trace = Cli.sim("trace", file, outputs, "--set=run.trials=1e7", "--replication", number.group(1));

        run.assertFails(1, "root is not a number when a = -1.");
        assertEquals(run.err(), trace.err());
        assertEquals(2, trace.out().lines().count());
    }

    @Test
    void aTraceRefusesWhatNeedsAClockAndTrialsPastTheEnd() {
        Cli.sim("trace", file, "--from", 3).assertFails(2, "--from", "needs a clock");
        Cli.sim("trace", file, "--replication", 101).assertFails(2, "ends with trial 100");
        Cli.sim("trace", file, "--break", "totl > 1").assertFails(2, "Did you mean total?");
    }
}
