package dev.escapement.launcher.internal.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.escapement.api.result.Digits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoryTest {
    private static final String SIX = Traces.SIX.replace("model: desk", "model: queue");

    private Traces traces;

    @BeforeEach
    void open(@TempDir Path folder) {
        traces = new Traces(folder);
    }

    @Test
    void itSaysWhenServiceBeganAndWhoWasServedMeanwhile() {
        assertEquals("""
                2.1 arrival
                3 joins the line; in service: 1
                2.4 departure
                2 starts service (server 1) while 3 waits
                3.1 departure
                3 starts service (server 1) after waiting 1; served meanwhile: 1, 2
                3.3 departure
                3 leaves (server 1) after 0.2 in service""", story(SIX, "--entity", "3"));
    }

    @Test
    void aStoryThatIsJoinedLateStillKnowsItsPast() {
        assertTrue(story(SIX, "--entity", "3", "--from", "3").contains("after waiting 1; served meanwhile: 1, 2"));
    }

    @Test
    void itTellsOfDisplacementAndOfGivingUp() {
        String clinic = """
                model: queue
                parameters:
                  discipline: priority
                  preemption: resume
                  classes:
                    routine: {arrivals: {at: [0, 1]}, service: 5, priority: 2, patience: 2}
                    urgent: {arrivals: {at: [2]}, service: 1.5, priority: 1}
                """;

        assertTrue(story(clinic, "--entity", "1").contains("1 is back in line after 2 in service"));
        assertTrue(story(clinic, "--entity", "2").endsWith("2 gives up after waiting 2; served meanwhile: 1, 3"));
    }

    @Test
    void withoutAResourceItHasEachEventThatNamesTheEntity() {
        assertEquals("2.1 arrival\n3.1 departure\n3.3 departure", story(Traces.SIX, "--entity", "3"));
    }

    @Test
    void aChromeTraceHasATrackForEachServer() {
        String two = "model: queue\nparameters: {arrivals: {at: [0, 1, 2]}, service: 4, servers: 2}";

        assertEquals(
                List.of("entity 1 on 1 from 0 for 4", "entity 2 on 2 from 1 for 4", "entity 3 on 1 from 4 for 4"),
                spans(two));
        assertEquals(
                List.of("entity 2 on 2 from 4.5 for 0.5", "entity 3 on 1 from 4.5 for 1.5"),
                spans(two, "--from", "4.5", "--to", "6"));
        assertTrue(traces.trace(two, "--format", "chrome").out().contains("\"server 2\""));
    }

    /** The rows cut down to their time and event, with the sentences beneath them. */
    private String story(String scenario, String... flags) {
        return traces.trace(scenario, flags)
                .out()
                .lines()
                .skip(3)
                .map(line -> line.startsWith(" ") ? line.strip() : line.replaceAll("^(\\S+) +(\\S+).*", "$1 $2"))
                .collect(Collectors.joining("\n"));
    }

    private List<String> spans(String scenario, String... flags) {
        String[] all =
                Stream.concat(Stream.of("--format", "chrome"), Stream.of(flags)).toArray(String[]::new);
        List<String> spans = new ArrayList<>();
        for (JsonNode record : traces.trace(scenario, all).json().get("traceEvents")) {
            if (record.get("ph").asText().equals("X")) {
                spans.add(record.get("name").asText() + " on " + record.get("tid")
                        + " from " + Digits.of(record.get("ts").asDouble() / 1e6)
                        + " for " + Digits.of(record.get("dur").asDouble() / 1e6));
            }
        }
        return spans;
    }
}
