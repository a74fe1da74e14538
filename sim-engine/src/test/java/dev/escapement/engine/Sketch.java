package dev.escapement.engine;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.Warning;
import java.util.List;
import java.util.function.Consumer;

/** A model that is one lambda, for tests of a single rule. */
public record Sketch(Consumer<Sim> body) implements EventModel<Sketch.None> {
    public record None() {}

    public static Experiment<None> of(Consumer<Sim> body) {
        return Experiment.of(new Sketch(body), new None()).threads(1);
    }

    public static List<String> codes(Results results) {
        return results.alternatives().stream()
                .flatMap(alternative -> alternative.warnings().stream())
                .map(Warning::code)
                .toList();
    }

    @Override
    public String name() {
        return "sketch";
    }

    @Override
    public boolean endsByItself(None none) {
        return true;
    }

    @Override
    public void build(None none, Sim sim) {
        body.accept(sim);
    }
}
