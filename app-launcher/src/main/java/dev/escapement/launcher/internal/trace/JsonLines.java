package dev.escapement.launcher.internal.trace;

import dev.escapement.api.message.EventTraced;
import dev.escapement.launcher.internal.terminal.Json;
import java.io.PrintWriter;

/** A line of JSON for each event, with the state after it. */
final class JsonLines implements TraceWriter {
    private final Selection selection;
    private final PrintWriter out;

    JsonLines(Selection selection, PrintWriter out) {
        this.selection = selection;
        this.out = out;
    }

    @Override
    public boolean write(EventTraced event) {
        if (!selection.follows(event.entity())) {
            return false;
        }
        Json.line(out, line -> {
            line.key("time").number(event.time()).key("event").text(event.event());
            line.key("entity").raw(event.entity() == EventTraced.NO_ENTITY ? "null" : Long.toString(event.entity()));
            line.key("state").object(state -> {
                for (int i = 0; i < event.variables().size(); i++) {
                    state.key(event.variables().get(i)).number(event.after().get(i));
                }
            });
        });
        return true;
    }
}
