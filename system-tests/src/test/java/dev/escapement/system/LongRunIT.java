package dev.escapement.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.system.Launch.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunIT {
    private static final String SCENARIO = """
            model: rehearsal
            parameters: {gap: {type: exponential, mean: 1}, slow_while: slow}
            run: {until: 200, replications: 8, warmup: auto, precision: {gaps: 0.01%}, max_replications: 600}
            """;

    @TempDir
    Path folder;

    private Path journal;

    @BeforeEach
    void layOut() throws IOException {
        journal = folder.resolve("out/journal.bin");
        Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    }

    @Test
    void killedAtRandomMomentsItGoesOnToTheSameBytes() throws Exception {
        Exit unbroken = start("--out", "unbroken").finish().expect(0);
        Files.createFile(folder.resolve("slow"));
        SplittableRandom random = new SplittableRandom(1);

        for (int kills = 0; kills < 4; kills++) {
            long before = Files.exists(journal) ? Files.size(journal) : 0;
            try (Launch run = start("--out", "out", "--resume")) {
                run.awaitGrowth(journal, before);
                Thread.sleep(random.nextInt(400));
                run.kill().expect(137);
            }
        }
        assertFalse(Files.exists(folder.resolve("out/results.json")));
        Files.delete(folder.resolve("slow"));

        assertEquals(unbroken, start("--out", "out", "--resume").finish());
        for (String name : List.of("results.json", "results.csv", "replications.csv", "series.csv")) {
            assertEquals(
                    -1, Files.mismatch(folder.resolve("unbroken").resolve(name), journal.resolveSibling(name)), name);
        }
    }

    @Test
    void aFullDiskEndsTheRunInWordsAndLosesNothing() throws Exception {
        Exit unbroken = start().finish().expect(0);
        List<String> cramped = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1200 && exec \"$@\"", "sh"));
        cramped.addAll(command("--out", "out"));

        new Launch(folder, Map.of(), cramped).finish().expect(1, "journal.bin could not be written", "add --resume");

        assertEquals(unbroken, start("--out", "out", "--resume").finish());
    }

    @Test
    void ctrlCInsideAnEndlessReplicationPrintsWhatIsDoneAndFreesTheFolder() throws Exception {
        Files.writeString(folder.resolve("s.yaml"), """
                model: rehearsal
                constants: {end: 1}
                parameters: {gap: {type: exponential, mean: 1}}
                run: {until: end, replications: 1}
                sweep: {constants.end: [100, 1e15]}
                """);
        try (Launch run = new Launch(folder, Map.of(), Launch.heedingCtrlC(command("--out", "out")))) {
            run.awaitGrowth(journal, 1000);
            start("--out", "out", "--resume").finish().expect(2, "out: is in use by another run");

            String json = run.pressCtrlC()
                    .expect(130, "partial", "add --resume")
                    .out()
                    .replaceAll("\\s", "");

            assertTrue(json.matches(".*\"partial\":true.*\"replications\":1,.*\"replications\":0,.*"), json);
        }
        start("--out", "out").finish().expect(2, "unfinished run");
    }

    private Launch start(String... flags) throws IOException {
        return new Launch(folder, Map.of(), command(flags));
    }

    private static List<String> command(String... flags) {
        List<String> command = Launch.sim(128, "run", "s.yaml", "--format", "json", "--threads", "2");
        command.addAll(List.of(flags));
        return command;
    }
}
