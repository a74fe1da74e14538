package dev.escapement.launcher.internal.trace;

import dev.escapement.api.message.EventTraced;
import dev.escapement.launcher.internal.trace.format.Decimals;
import java.util.function.BooleanSupplier;

/** A formula that the user waits for. */
public record Condition(String text, BooleanSupplier test) {
    boolean holds() {
        return test.getAsBoolean();
    }

    String announce(EventTraced event) {
        return "Stopped after the " + event.event() + " at time " + Decimals.of(event.time()) + ": " + text;
    }
}
