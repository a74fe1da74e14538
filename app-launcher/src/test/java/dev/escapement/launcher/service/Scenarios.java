package dev.escapement.launcher.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.escapement.launcher.Cli;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Runs scenarios of one model, given the keys of their parameters and of their run. */
record Scenarios(Path folder, String model) {
    /** One alternative's results. */
    record Outcome(JsonNode json) {
        double of(String measure) {
            assertTrue(json.get("measures").has(measure), measure);
            return json.at("/measures/" + measure + "/estimate").asDouble(Double.NaN);
        }

        Outcome has(String measure, double expected) {
            assertEquals(expected, of(measure), 1e-9, measure);
            return this;
        }

        /** The messages of the warnings with that code, joined. */
        String warning(String code) {
            StringJoiner messages = new StringJoiner("\n");
            for (JsonNode warning : json.get("warnings")) {
                if (warning.get("code").asText().equals(code)) {
                    messages.add(warning.get("message").asText());
                }
            }
            return messages.toString();
        }

        Outcome warns(String code, String words) {
            assertTrue(warning(code).contains(words), json.get("warnings").toString());
            return this;
        }

        Outcome isSound() {
            assertEquals("[]", json.get("warnings").toString());
            return this;
        }
    }

    Outcome run(String parameters) {
        return run(parameters, "");
    }

    Outcome run(String parameters, String run) {
        return new Outcome(sim("run", parameters, run, "json").json().at("/alternatives/0"));
    }

    Cli attempt(String parameters) {
        return attempt(parameters, "");
    }

    Cli attempt(String parameters, String run) {
        return sim("run", parameters, run, "text");
    }

    Cli sim(String command, String parameters, String run, String format) {
        String text = "model: " + model + "\nrun: {" + run + "}\nparameters: {"
                + parameters.strip().replace("\n", "\n  ") + "}\n";
        return Cli.sim(command, Cli.write(folder, "scenario.yaml", text), "--format", format);
    }
}
