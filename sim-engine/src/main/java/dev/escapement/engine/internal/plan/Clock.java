package dev.escapement.engine.internal.plan;

import dev.escapement.api.parameter.Description;
import dev.escapement.api.parameter.Range;

/** How time advances. A scenario writes {@code next_event}, or {@code {increment: 0.1}}. */
public sealed interface Clock {
    /** From each event straight to the next. */
    record NextEvent() implements Clock {}

    /** In equal steps. */
    record FixedIncrement(
            @Description("The time from one tick to the next.") @Range(above = 0)
            double increment) implements Clock {}
}
