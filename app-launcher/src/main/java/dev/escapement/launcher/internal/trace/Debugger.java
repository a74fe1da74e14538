package dev.escapement.launcher.internal.trace;

import com.google.common.primitives.Longs;
import dev.escapement.api.message.EventTraced;
import dev.escapement.api.parameter.Spelling;
import dev.escapement.api.result.Digits;
import dev.escapement.engine.internal.schedule.Now;
import dev.escapement.engine.internal.schedule.Scheduler.Pending;
import dev.escapement.engine.internal.trace.Replay;
import dev.escapement.launcher.internal.source.Location;
import dev.escapement.launcher.internal.source.Refusal;
import dev.escapement.launcher.internal.terminal.Terminal;
import dev.escapement.launcher.internal.terminal.TextTable;
import dev.escapement.launcher.internal.trace.format.Decimals;
import dev.escapement.launcher.internal.trace.format.TraceFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pauses a replay between events, and takes commands from standard input. */
public final class Debugger implements Control {
    private static final int MOST_PENDING_SHOWN = 20;

    private enum Command {
        NEXT("next [N]", "the next event, or the next N; so does an empty line"),
        TO("to TIME", "run to the first event at that time or later"),
        UNTIL("until FORMULA", "run to the first event after which it holds"),
        CONTINUE("continue", "run until the --break condition turns true, or to the end"),
        STATE("state", "the level of each state variable"),
        STATISTICS("statistics", "each statistic so far"),
        PENDING("pending [N]", "the events on the list, in order"),
        HELP("help", "this list"),
        QUIT("quit", "end the trace");

        private final String usage;
        private final String meaning;

        Command(String usage, String meaning) {
            this.usage = usage;
            this.meaning = meaning;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Replay replay;
    private final Phrases phrases;
    private final @Nullable Condition breakpoint;
    private final BufferedReader in;
    private final PrintWriter answers;
    private final Terminal terminal;

    private long stepsLeft;
    private Predicate<EventTraced> goal = event -> false;
    private boolean breakpointHeld;
    private boolean greeted;

    /** With a breakpoint it runs straight there; without, it pauses at the first event that is shown. */
    public Debugger(
            Replay replay, Phrases phrases, @Nullable Condition breakpoint, TraceFormat format, Terminal terminal) {
        this.replay = replay;
        this.phrases = phrases;
        this.breakpoint = breakpoint;
        this.terminal = terminal;
        in = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
        answers = format == TraceFormat.TEXT ? terminal.out() : terminal.err();
        stepsLeft = breakpoint == null ? 1 : Long.MAX_VALUE;
        replay.keepEverything();
    }

    @Override
    public boolean after(EventTraced event, boolean shown, Runnable flush) {
        if (event.event().equals(EventTraced.END)) {
            return true;
        }
        stepsLeft -= shown ? 1 : 0;
        Optional<Condition> met = metBreakpoint(event);
        if (stepsLeft > 0 && met.isEmpty() && !goal.test(event)) {
            return true;
        }
        flush.run();
        met.ifPresent(condition -> terminal.err().println(condition.announce(event)));
        return converse(event);
    }

    /** Only when it turns true, or {@code continue} would get no further than one event while it holds. */
    private Optional<Condition> metBreakpoint(EventTraced event) {
        boolean heldBefore = breakpointHeld;
        breakpointHeld = breakpoint != null && !event.isPseudoEvent() && breakpoint.holds();
        return Optional.ofNullable(breakpointHeld && !heldBefore ? breakpoint : null);
    }

    /** Takes commands until one moves the clock, or ends the trace; false in that case. */
    private boolean converse(EventTraced event) {
        stepsLeft = Long.MAX_VALUE;
        goal = later -> false;
        for (String line = ask(event); line != null; line = ask(event)) {
            String[] words = line.strip().split("\\s+", 2);
            try {
                Command command = commandFor(words[0]);
                if (obey(command, words.length > 1 ? words[1] : "", event)) {
                    return command != Command.QUIT;
                }
            } catch (Refusal refusal) {
                terminal.err().println(refusal.getMessage());
            }
        }
        terminal.err().println();
        return false;
    }

    /** Returns whether the pause is over. */
    private boolean obey(Command command, String argument, EventTraced event) {
        boolean needsArgument = command == Command.TO || command == Command.UNTIL;
        if (argument.isEmpty() ? needsArgument : command.usage.equals(command.word())) {
            throw new Refusal(Location.of(command.word()), "", "write it as: " + command.usage);
        }
        switch (command) {
            case NEXT -> stepsLeft = count(command, argument, 1);
            case TO -> {
                double time = Now.justBefore(phrases.time(command.word(), argument));
                goal = later -> later.time() >= time;
            }
            case UNTIL -> {
                Condition condition = phrases.condition(command.word(), argument);
                goal = later -> condition.holds();
            }
            case STATE -> show(event.state());
            case STATISTICS -> show(replay.statistics());
            case PENDING -> showPending(count(command, argument, MOST_PENDING_SHOWN));
            case HELP -> showHelp();
            case CONTINUE, QUIT -> {}
        }
        return !EnumSet.range(Command.STATE, Command.HELP).contains(command);
    }

    private @Nullable String ask(EventTraced event) {
        answers.flush();
        if (!greeted) {
            greeted = true;
            terminal.err().println("Press Enter for the next event, or type help.");
        }
        terminal.err().print("(t=" + Decimals.of(event.time()) + ") ");
        terminal.err().flush();
        try {
            String line = in.readLine();
            if (line != null && !terminal.interactive()) {
                // No terminal echoes what comes through a pipe.
                terminal.err().println(line);
            }
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first command that begins with those letters. */
    private static Command commandFor(String typed) {
        String start = typed.equals("stats") ? "statistics" : typed.toLowerCase(Locale.ROOT);
        List<String> words = Arrays.stream(Command.values()).map(Command::word).toList();
        return Arrays.stream(Command.values())
                .filter(command -> command.word().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Location.of(typed), "", "there is no such command. " + Spelling.hint(typed, words)));
    }

    private static long count(Command command, String text, long otherwise) {
        Long count = text.isEmpty() ? Long.valueOf(otherwise) : Longs.tryParse(text);
        if (count == null || count < 1) {
            throw new Refusal(Location.of(command.word()), "", "needs a whole number from 1 up, not " + text + ".");
        }
        return count;
    }

    private void show(Map<String, Double> figures) {
        TextTable table = new TextTable();
        figures.forEach((name, figure) -> table.row(name, Digits.of(figure, 7)));
        table.print(answers, "  ");
    }

    private void showPending(long most) {
        List<Pending> pending = replay.pending();
        TextTable table = new TextTable();
        pending.stream().limit(most).forEach(event -> table.row(Decimals.of(event.time()), event.event()));
        table.print(answers, "  ");
        if (pending.isEmpty()) {
            answers.println("  No event is pending.");
        } else if (pending.size() > most) {
            answers.println("  and " + (pending.size() - most) + " more");
        }
    }

    private void showHelp() {
        TextTable table = new TextTable();
        Arrays.stream(Command.values()).forEach(command -> table.row(command.usage, command.meaning));
        table.print(answers, "  ");
        answers.println("  The first letters of a command will do.");
    }
}
