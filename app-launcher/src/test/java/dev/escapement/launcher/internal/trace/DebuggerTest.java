package dev.escapement.launcher.internal.trace;

import static dev.escapement.launcher.internal.trace.Traces.SIX;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.launcher.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerTest {
    @TempDir
    Path folder;

    @Test
    void itStepsAndRunsToATimeOrACondition() {
        assertEquals(
                List.of("0", "0.4", "2.1", "3.1", "3.3"), pauses(debug("\nnext 2\nto 3\nuntil busy == 0\nquit\n")));
    }

    @Test
    void itShowsTheStateTheStatisticsAndThePendingEvents() {
        String out = debug("to 3\nstate\nstats\npending\n").out();

        assertTrue(out.contains("  queue_length  0\n  busy          1\n"), out);
        assertTrue(out.contains("  delay         0.6\n"), out);
        assertTrue(out.endsWith("  3.3  departure\n  3.8  arrival\n"), out);
    }

    @Test
    void aBreakPausesItEachTimeThatItTurnsTrue() {
        Cli cli = debug("c\nc\nc\n", "--break", "queue_length > 0");

        assertEquals(List.of("1.6", "4", "5.6"), pauses(cli));
        assertTrue(cli.out().contains("Figures of replication 1"), cli.out());
    }

    @Test
    void aConditionTypedLaterMayReadExtremesOfTheWholeRun() {
        assertEquals(List.of("0", "4", "4.9"), pauses(debug("to 4\nuntil delay.max >= 0.99 and t > 4\n")));
    }

    @Test
    void aMistakeIsExplainedAndTheSessionGoesOn() {
        Cli cli = debug("pendng\nuntil bsy\nnext -1\nto\nstate x\nuntil P(delay > 1)\nnext\n");

        cli.assertFails(
                0, "Did you mean pending?", "Did you mean busy?", "from 1 up", "to TIME", "as: state", "--break");
        assertEquals("0.4", pauses(cli).get(7));
    }

    @Test
    void jsonLinesStayFreeOfItsAnswers() {
        Cli cli = debug("help\nstate\nnext\n", "--format", "jsonl");

        assertEquals(2, cli.out().lines().count());
        assertTrue(cli.err().contains("until FORMULA"), cli.err());
    }

    private Cli debug(String commands, String... flags) {
        String[] all = Stream.concat(Stream.of("--step"), Stream.of(flags)).toArray(String[]::new);
        return new Traces(folder).typing(commands, "trace", SIX, all);
    }

    private static List<String> pauses(Cli cli) {
        assertEquals(0, cli.status(), cli.err());
        return Pattern.compile("\\(t=(.*?)\\)")
                .matcher(cli.err())
                .results()
                .map(prompt -> prompt.group(1))
                .toList();
    }
}
