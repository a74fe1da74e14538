package dev.escapement.launcher.internal.trace;

import java.util.function.BooleanSupplier;

/** A formula that the user waits for. */
public record Condition(String text, BooleanSupplier test) {
    boolean holds() {
        return test.getAsBoolean();
    }

    String announce(Position position) {
        return "Stopped after " + position.description() + ": " + text;
    }
}
