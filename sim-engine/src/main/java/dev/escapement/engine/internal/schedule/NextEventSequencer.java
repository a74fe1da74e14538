package dev.escapement.engine.internal.schedule;

import dev.escapement.api.result.Warning;
import java.util.Optional;
import java.util.OptionalDouble;

/** The clock jumps from each event to the next, so everything happens exactly when it is due. */
final class NextEventSequencer implements Sequencer {
    @Override
    public double admit(EventType type, double now, double time) {
        return time;
    }

    @Override
    public double instant(double due) {
        return due;
    }

    @Override
    public OptionalDouble increment() {
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Warning> audit() {
        return Optional.empty();
    }
}
