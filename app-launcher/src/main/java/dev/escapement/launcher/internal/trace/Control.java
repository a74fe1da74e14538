package dev.escapement.launcher.internal.trace;

import dev.escapement.api.message.EventTraced;
import java.io.PrintWriter;

/** Decides, after each event, whether the replay goes on. */
public interface Control {
    /** Lets it run to its end. */
    Control NONE = (event, shown, flush) -> true;

    /**
     * Whether to go on.
     *
     * @param shown whether the event passed the filters
     * @param flush brings the trace on the screen up to date, before anything else is said
     */
    boolean after(EventTraced event, boolean shown, Runnable flush);

    /** Cuts the trace off at the first event after which a condition holds. */
    static Control breakWhen(Condition condition, PrintWriter err) {
        return (event, shown, flush) -> {
            if (event.isPseudoEvent() || !condition.holds()) {
                return true;
            }
            flush.run();
            err.println(condition.announce(event));
            return false;
        };
    }
}
