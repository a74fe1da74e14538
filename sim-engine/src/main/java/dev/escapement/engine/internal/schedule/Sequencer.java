package dev.escapement.engine.internal.schedule;

import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.plan.Clock;
import java.util.Optional;
import java.util.OptionalDouble;

/** Decides at which instant an event happens, given when it is due. Any model runs on either kind. */
public sealed interface Sequencer permits NextEventSequencer, FixedIncrementSequencer {
    /** A new sequencer for one replication. */
    static Sequencer of(Clock clock) {
        return clock instanceof Clock.FixedIncrement fixed
                ? new FixedIncrementSequencer(fixed.increment())
                : new NextEventSequencer();
    }

    /** The due time under which an event is listed, when it is scheduled {@code now} for {@code time}. */
    double admit(EventType type, double now, double time);

    /** The time on the clock when an event with that due time happens. */
    double instant(double due);

    /** The time between ticks, if there are ticks. */
    OptionalDouble increment();

    /** What the user should know about the error that this way of keeping time has added. */
    Optional<Warning> audit();
}
