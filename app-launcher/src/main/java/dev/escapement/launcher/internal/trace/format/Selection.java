package dev.escapement.launcher.internal.trace.format;

import dev.escapement.api.message.EventTraced;
import dev.escapement.engine.internal.schedule.Now;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The events that the user asked to see. Null means any.
 *
 * @param from inclusive
 * @param to exclusive
 * @param limit the most that are shown
 */
public record Selection(
        @Nullable Double from,
        @Nullable Double to,
        List<String> events,
        @Nullable Long entity,
        @Nullable Long limit) {
    public static final Selection ALL = new Selection(null, null, List.of(), null, null);

    /** Whether there is no filter, in which case the pseudo-events are shown too. */
    public boolean isAll() {
        return equals(ALL);
    }

    /** Whether an event passes the filters of time and name. */
    public boolean admits(EventTraced event) {
        return event.isPseudoEvent()
                ? isAll()
                : (from == null || event.time() >= Now.justBefore(from))
                        && (events.isEmpty() || events.contains(event.event()));
    }

    public boolean isPast(double time) {
        return to != null && time >= Now.justBefore(to);
    }

    public boolean isFull(long shown) {
        return limit != null && shown >= limit;
    }

    boolean follows(long other) {
        return entity == null || entity == other;
    }
}
