package dev.escapement.engine;

import dev.escapement.api.TrialModel;
import dev.escapement.api.Trials;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Sampling;
import dev.escapement.api.result.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A model without a clock that is one lambda, for tests of a single rule. */
record Draft(Consumer<Trials> body) implements TrialModel<Sketch.None> {

    static Experiment<Sketch.None> of(Consumer<Trials> body) {
        return Experiment.of(new Draft(body), new Sketch.None()).threads(1);
    }

    /** One input x, and the output y that a formula makes of it. */
    static Experiment<Sketch.None> of(Distribution x, String y, Sampling sampling) {
        return of(trials -> {
            trials.input("x", x);
            trials.output("y", Experiment.formula(y));
            trials.sampling(sampling);
        });
    }

    /** The values of an input in each trial, seen by the code of an output. */
    static double[] drawn(Distribution x, Sampling sampling, int count, Consumer<Experiment<?>> settings) {
        List<Double> seen = new ArrayList<>();
        Experiment<?> experiment = of(trials -> {
            Trials.Value input = trials.input("x", x);
            trials.output("y", () -> seen.add(input.get()) ? 0 : 1);
            trials.sampling(sampling);
        });
        settings.accept(experiment.trials(count));
        experiment.run();
        return seen.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
    }

    /** A table of the first alternative: the figures by label. */
    static Map<String, List<Double>> table(Results results, String name) {
        Map<String, List<Double>> rows = new LinkedHashMap<>();
        results.alternatives().get(0).tables().stream()
                .filter(table -> table.name().equals(name))
                .flatMap(table -> table.rows().stream())
                .forEach(row -> rows.put(row.label(), row.figures()));
        return rows;
    }

    @Override
    public String name() {
        return "draft";
    }

    @Override
    public void build(Sketch.None none, Trials trials) {
        body.accept(trials);
    }
}
