package dev.escapement.launcher.internal.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.escapement.api.result.Digits;
import dev.escapement.launcher.Cli;
import dev.escapement.launcher.Jars;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands on a scenario in a folder, with the {@link Desk} installed. */
record Traces(Path folder) {
    /** The six customers of the example that is worked by hand. They leave at 2.4, 3.1, 3.3, 4.9, 8.6 and 9.2. */
    static final String SIX = """
            model: desk
            time_unit: minute
            constants: {crowd: 2}
            parameters:
              arrivals: {at: [0.4, 1.6, 2.1, 3.8, 4.0, 5.6]}
              service: {type: trace, data: [2.0, 0.7, 0.2, 1.1, 3.7, 0.6]}
            """;

    static final String RANDOM = """
            model: desk
            parameters:
              arrivals: {rate: 1}
              service: {type: exponential, mean: 0.8}
            measures: {long_waits: P(delay > 2), worst: queue_length.max}
            run: {until: 300, replications: 4}
            """;

    Cli trace(String scenario, String... flags) {
        return typing("", "trace", scenario, flags);
    }

    Cli typing(String input, String command, String scenario, String... flags) {
        Jars.listing(folder, "desk.jar", Desk.Plugin.class);
        List<Object> words =
                new ArrayList<>(List.of(command, Cli.write(folder, "s.yaml", scenario), "--plugins", folder));
        words.addAll(List.of(flags));
        return Cli.typing(input, words.toArray());
    }

    List<JsonNode> lines(String scenario, String... flags) {
        Cli cli = trace(
                scenario,
                Stream.concat(Stream.of("--format", "jsonl"), Stream.of(flags)).toArray(String[]::new));
        assertEquals(0, cli.status(), cli.err());
        return cli.out().lines().map(line -> new Cli(0, line, "").json()).toList();
    }

    /** Each line as its event and its time. */
    String events(String scenario, String... flags) {
        return lines(scenario, flags).stream()
                .map(line -> line.get("event").asText() + " "
                        + Digits.of(line.get("time").asDouble()))
                .collect(Collectors.joining(", "));
    }
}
