package dev.escapement.benchmarks.entrant;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import java.util.function.BiConsumer;

/** A model that no plugin lists: it is its {@code build} method and nothing else. */
record Unlisted<P extends Record>(BiConsumer<P, Sim> builder) implements EventModel<P> {
    @Override
    public String name() {
        return "unlisted";
    }

    @Override
    public boolean endsByItself(P parameters) {
        return true;
    }

    @Override
    public void build(P parameters, Sim sim) {
        builder.accept(parameters, sim);
    }
}
