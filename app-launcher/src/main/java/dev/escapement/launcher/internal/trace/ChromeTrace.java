package dev.escapement.launcher.internal.trace;

import dev.escapement.api.message.EventTraced;
import dev.escapement.api.message.TraceStarted;
import dev.escapement.engine.internal.formula.UnitOfTime;
import dev.escapement.launcher.internal.terminal.Json;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The Trace Event Format, which Perfetto opens: a mark for each event, and a counter for each state variable. */
final class ChromeTrace implements TraceWriter {
    private static final int MODEL = 1;

    private final Selection selection;
    private final PrintWriter out;
    private final double microsecondsEach;
    private boolean hasRecords;
    private boolean levelsAreShown;

    ChromeTrace(@Nullable UnitOfTime unit, Selection selection, PrintWriter out) {
        this.selection = selection;
        this.out = out;
        // Perfetto's clock ends after 292 years, which a run in days or longer units may well pass.
        microsecondsEach = 1e6 * (unit == null || unit.seconds() > UnitOfTime.HOUR.seconds() ? 1 : unit.seconds());
    }

    @Override
    public void start(TraceStarted trace) {
        out.print("{\"traceEvents\":[\n");
        name("process_name", MODEL, 0, trace.model() + " model");
        name("thread_name", MODEL, MODEL, "events");
    }

    @Override
    public boolean write(EventTraced event) {
        if (!selection.follows(event.entity())) {
            skip(event);
            return false;
        }
        record(
                "i",
                event.event(),
                MODEL,
                MODEL,
                mark -> mark.key("ts")
                        .number(stamp(event.time()))
                        .key("args")
                        .object(arguments -> describe(event, arguments)));
        for (int i = 0; i < event.variables().size(); i++) {
            if (!levelsAreShown || event.after().get(i) != event.before().get(i) || event.isPseudoEvent()) {
                counter(event.variables().get(i), event.time(), event.after().get(i));
            }
        }
        levelsAreShown = true;
        return true;
    }

    @Override
    public void skip(EventTraced event) {
        levelsAreShown = false;
    }

    @Override
    public void finish() {
        if (hasRecords) {
            out.print("]}\n");
        }
    }

    private static void describe(EventTraced event, Json arguments) {
        if (event.entity() != EventTraced.NO_ENTITY) {
            arguments.key("entity").whole(event.entity());
        }
        if (!event.draws().isEmpty()) {
            arguments
                    .key("drawn")
                    .array(event.draws(), (list, draw) -> list.text(draw.input() + "=" + Decimals.of(draw.value())));
        }
        if (!event.notes().isEmpty()) {
            arguments.key("notes").array(event.notes(), Json::text);
        }
    }

    private void counter(String variable, double time, double level) {
        record(
                "C",
                variable,
                MODEL,
                MODEL,
                counter -> counter.key("ts")
                        .number(stamp(time))
                        .key("args")
                        .object(arguments -> arguments.key("level").number(level)));
    }

    private void name(String kind, long process, long thread, String name) {
        record(
                "M",
                kind,
                process,
                thread,
                metadata -> metadata.key("args")
                        .object(arguments -> arguments.key("name").text(name)));
    }

    private void record(String phase, String name, long process, long thread, Consumer<Json> rest) {
        out.print(hasRecords ? "," : " ");
        hasRecords = true;
        Json.line(out, json -> {
            json.key("ph").text(phase).key("name").text(name);
            rest.accept(json.key("pid").whole(process).key("tid").whole(thread));
        });
    }

    /** Whole microseconds, so that a span ends exactly where the next begins. */
    private double stamp(double time) {
        return Math.rint(time * microsecondsEach);
    }
}
