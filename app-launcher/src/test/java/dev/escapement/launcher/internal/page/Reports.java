package dev.escapement.launcher.internal.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.escapement.launcher.Cli;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Scenarios for the report's tests, and a way to run them. */
final class Reports {
    static final String TELLERS = """
            title: Tellers
            model: queue
            time_unit: minute
            parameters:
              arrivals: {rate: 1}
              service: {type: exponential, mean: 2.5}
            run: {replications: 12, warmup: 20, until: 220, periods: 50}
            sweep: {servers: [3, 4, 5]}
            measures: {long_waits: P(delay >= 0.5)}
            objective: {minimize: servers + queue_length}
            """;

    private Reports() {}

    /** Runs a scenario with {@code --out} into the folder, and returns its results. */
    static JsonNode run(Path folder, String scenario, Object... options) {
        return run(folder, Cli.write(folder, "scenario.yaml", scenario), options);
    }

    static JsonNode run(Path folder, Path scenario, Object... options) {
        return Cli.sim(Stream.concat(
                                Stream.of("run", scenario, "--format", "json", "--out", folder), Stream.of(options))
                        .toArray())
                .json();
    }

    static Path example(String name) {
        return Cli.ROOT.resolve("examples").resolve(name);
    }
}
