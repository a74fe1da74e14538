package dev.escapement.launcher.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes whose figures are worked by hand. */
class ProcessScenarioTest {
    private final Scenarios process;

    ProcessScenarioTest(@TempDir Path folder) {
        process = new Scenarios(folder, "process");
    }

    @Test
    void whenALargeRequestGivesUpTheSmallOneBehindItStarts() {
        process.run("""
                        resources: {crew: {servers: 4}},
                        entities: {job: {arrivals: {at: [0, 1, 2]}, attributes: {size: {type: trace, data: [3, 4, 1]}},
                        steps: [{use: crew, units: size, for: 10, patience: 4, otherwise: [{wait: 1}, {record: {gave_up: t}}]}]}}
                        """)
                .has("crew.delay", 1.5)
                .has("gave_up", 6)
                .has("job.lost", 1)
                .has("job.finished", 3)
                .has("end_time", 15);
    }

    @Test
    void aLargeRequestDisplacesOnlyIfThatFreesEnough() {
        String jobs = """
                resources: {crew: {servers: 3, discipline: priority, preemption: resume}},
                entities: {job: {arrivals: {at: [0, 0, 0, 1]},
                attributes: {priority: {type: trace, data: [0, 2, 2, 1]}, size: {type: trace, data: [1, 1, 1, SIZE]}},
                steps: [{use: crew, units: size, for: 10}]}}
                """;
        process.run(jobs.replace("SIZE", "2")).has("crew.delay", 0).has("job.sojourn", (10 + 19 + 20 + 10) / 4.0);
        process.run(jobs.replace("SIZE", "3")).has("crew.delay", 9 / 4.0).has("end_time", 20);
    }

    @Test
    void timeStandsStillWhileAnythingHeldIsBroken() {
        // The machine works in 0-4, 6-10 and 12-16, and the operator is kept meanwhile.
        process.run("""
                        resources: {machine: {breakdowns: {uptime: 4, repair: 2}}, operator: {}},
                        entities: {part: {arrivals: {at: [0]}, steps: [{seize: machine}, {wait: 4}, {use: operator, for: 6}, {release: machine}]}}
                        """).has("part.sojourn", 14).has("operator.sojourn", 10);
    }

    @Test
    void aDisplacedHolderRestartsItsWait() {
        process.run("""
                        resources: {bay: {discipline: priority, preemption: restart}},
                        entities: {slow: {arrivals: {at: [0]}, attributes: {priority: 1}, steps: [{seize: bay}, {wait: 10}, {release: bay}]},
                        fast: {arrivals: {at: [4]}, steps: [{use: bay, for: 3}]}}
                        """).has("slow.sojourn", 17);
    }

    @Test
    void aRequestComesAfterTheDeparturesOfItsInstant() {
        process.run("""
                        resources: {desk: {waiting_places: 0}},
                        entities: {late: {arrivals: {at: [0]}, steps: [{wait: 5}, {use: desk, for: 1}]},
                        early: {arrivals: {at: [1]}, steps: [{use: desk, for: 4}]}}
                        """).has("desk.blocked", 0).has("end_time", 6);
    }

    @Test
    void aBranchCanReadTheLengthOfALine() {
        process.run("""
                        resources: {desk: {}},
                        entities: {guest: {arrivals: {at: [0, 1, 2, 3]},
                        steps: [{choose: [{when: desk.queue_length < 1, steps: [{use: desk, for: 10}]}, {steps: [{record: {balked: t}}]}]}]}}
                        """).has("desk.served", 2).has("balked", 2.5);
    }

    @Test
    void probabilitiesAreSharesOfAllEntities() {
        double mean = process.run(
                        "entities: {e: {arrivals: {every: 1, limit: 20000}, steps: [{choose: [{probability: 0.5}, {probability: 0.4, steps: [{wait: 1}]}]}]}}",
                        "replications: 1")
                .of("e.sojourn");
        assertEquals(0.4, mean, 0.015);
    }

    @Test
    void aDeadlockEndsTheRunAndNamesTheCircle() {
        process.run("""
                        resources: {fork: {breakdowns: {uptime: 3, repair: 1}}, knife: {}},
                        entities: {a: {arrivals: {at: [0]}, steps: [{seize: fork}, {wait: 1}, {use: knife, for: 1}, {release: fork}]},
                        b: {arrivals: {at: [0]}, steps: [{seize: knife}, {wait: 1}, {use: fork, for: 1}, {release: knife}]}}
                        """)
                .has("end_time", 1)
                .warns("deadlock", "a holds fork and waits for knife")
                .warns("deadlock", "b holds knife and waits for fork");
    }

    @Test
    void aResourceThatTheStepsOverloadIsNamed() {
        process.run(
                        "resources: {bed: {}}, entities: {e: {arrivals: {rate: 1}, steps: [{seize: bed}, {wait: 1}, {choose: [{probability: 0.25, steps: [{wait: 2}]}]}, {release: bed}]}}",
                        "until: 50")
                .warns("overloaded", "at bed, work arrives 1.5 times");
    }

    /** The loads are worked by hand. Requests for 1 and for 2 of 2 servers use them fully only while two of 1 are neighbours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | {use: crew, units: 2, for: 1.2}                                          | 1.2 times as fast as it can be served in teams of 2
            3 | {use: crew, units: 2, for: 1.2}                                          | 4 servers would keep up
            3 | {use: crew, units: 2, for: 0.9}                                          |
            2 | {use: crew, units: 1 + x, for: 1.3}                                      | grew all through the run
            2 | {use: crew, units: 1 + x, for: 0.9}                                      |
            1 | {repeat: {while: n < 3, steps: [{use: crew, for: 0.5}, {set: {n: n + 1}}]}} | grew all through the run
            1 | {repeat: {while: n < 3, steps: [{use: crew, for: 0.3}, {set: {n: n + 1}}]}} |
            1 | {choose: [{when: x == 1, steps: [{use: crew, for: 2.4}]}]}               | grew all through the run
            1 | {choose: [{when: x == 1, steps: [{use: crew, for: 1.9}]}]}               |
            1 | {choose: [{when: crew.queue_length < 9, steps: [{use: crew, for: 5}]}]}  |
            1 | {use: crew, for: 2 + x, patience: 1e6}                                   |
            """)
    void anOverloadIsFoundBehindUnitsLoopsAndConditions(int servers, String steps, @Nullable String words) {
        Scenarios.Outcome outcome = process.run(
                "resources: {crew: {servers: " + servers
                        + "}}, entities: {job: {arrivals: {rate: 1}, attributes: {x: {type: bernoulli, p: 0.5}}, steps: ["
                        + steps + "]}}",
                "until: 5000, replications: 2");
        if (words == null) {
            assertEquals("", outcome.warning("overloaded"));
        } else {
            outcome.warns("overloaded", words);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate: 100",
                "every: 0.01",
                "rate: {step: 1, values: [0, 100]}",
                "rate: {step: 1, values: [0, 4], repeat: 2}"
            })
    void arrivalsCountForOverloadOnlyUpToTheirLimit(String pace) {
        String few = "resources: {desk: {}}, entities: {few: {arrivals: {" + pace
                + ", limit: 10}, steps: [{use: desk, for: 1}]}";

        process.run(few + "}").warns("overloaded", "for as long as arrivals go on");
        assertEquals(
                "",
                process.run(few + ", many: {arrivals: {rate: 0.5}, steps: [{use: desk, for: 1}]}}", "until: 100")
                        .warning("overloaded"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"desk.blocked", "desk.abandoned", "spare.delay", "clerk.lost", "clerk.sojourn"})
    void aStopThatCanNeverComeIsRefused(String statistic) {
        process.attempt(
                        "resources: {desk: {}, spare: {}}, entities: {clerk: {arrivals: {at: [0]}, steps: [{repeat: {while: 1, steps: [{use: desk, for: 1}]}}]}}",
                        "stop_after: {" + statistic + ": 1}")
                .assertFails(2, statistic + " is never observed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | {seize: crame}                                                             | Did you mean crane?
            2 | {release: crane}                                                           | does not hold crane
            2 | {seize: crane}                                                             | still holding crane
            2 | {choose: [{when: x == 0, steps: [{seize: crane}]}]}                        | still holds crane
            2 | {choose: [{when: x == 1, steps: [{seize: crane}]}]}, {release: crane}      | does not hold crane
            2 | {seize: crane}, {use: crane, for: 1, patience: 1}, {release: crane}        | otherwise
            2 | {use: crane, for: 1, units: 3}                                             | no server would ever serve
            2 | {wait: y + 1}                                                              | nothing is named y
            2 | {choose: [{probability: 0.6}, {probability: 0.6}]}                         | add up to 1.2
            2 | {repeat: {while: x < 1, steps: [{wait: 0}]}}                               | takes no time
            2 | {repeat: {while: 1, steps: [{wait: 1}]}}                                   | run.until
            1 | {repeat: {while: t < 1, steps: [{set: {x: x + 1}}]}}                       | steps.0.repeat
            1 | {wait: x - 1}                                                              | steps.0.wait became -1
            1 | {set: {x: 1 / x}}                                                          | steps.0.set.x became infinite
            """)
    void badStepsAreRefusedWithTheirPlace(int status, String steps, String words) {
        process.attempt(
                        "resources: {crane: {servers: 2}}, entities: {ship: {arrivals: {at: [0]}, attributes: {x: 0}, steps: ["
                                + steps + "]}}")
                .assertFails(status, words, status == 2 ? "scenario.yaml:" : "entities.ship");
    }
}
