package dev.escapement.launcher.internal.report;

import dev.escapement.api.EventModel;
import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Measure;
import dev.escapement.api.result.Results;
import dev.escapement.api.result.Term;
import dev.escapement.engine.internal.formula.UnitOfTime;
import dev.escapement.engine.internal.simulation.Simulation;
import dev.escapement.launcher.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Results, with the scenario that they answer. */
public record Report(Scenario scenario, Results results) {
    /** The scenario's title, or else its file's name. */
    public String title() {
        return Objects.requireNonNullElse(scenario.title(), scenario.name());
    }

    /** Whether the results count trials, not replications. */
    public boolean hasClock() {
        return scenario.plan().model() instanceof EventModel<?>;
    }

    /** What the model says of a statistic or an event, also of one with a prefix such as {@code urgent.delay}. */
    public Optional<Term> term(String name) {
        List<Term> glossary = new ArrayList<>(scenario.plan().model().glossary());
        glossary.add(new Term(Simulation.END_TIME, Term.Unit.TIME, "The time at which the run ended."));
        return Stream.of(name, name.substring(name.lastIndexOf('.') + 1))
                .flatMap(key -> glossary.stream().filter(term -> term.name().equals(key)))
                .findFirst();
    }

    /** The unit of a statistic in words, such as {@code minutes}; empty if it has none or the scenario names none. */
    public String unit(String statistic) {
        UnitOfTime time = scenario.timeUnit();
        return time == null
                ? ""
                : switch (term(statistic).map(Term::unit).orElse(Term.Unit.NONE)) {
                    case TIME -> time.word() + "s";
                    case RATE -> "per " + time.word();
                    case NONE, SHARE -> "";
                };
    }

    /** The measures that say most, in that order: the scenario's own, then the model's means and values. */
    public List<String> mainMeasures(int most) {
        Map<String, Measure> measures = results.alternatives().get(0).measures();
        return measures.keySet().stream()
                .sorted(Comparator.comparing(name -> switch (Objects.requireNonNull(measures.get(name))
                        .kind()) {
                    case FORMULA -> 0;
                    case POINT, TIME, VALUE -> name.equals(Simulation.END_TIME) ? 3 : 1;
                    case COUNT -> 2;
                }))
                .limit(most)
                .toList();
    }

    /** How the estimates were made, in a line. */
    public String method() {
        AlternativeResult first = results.alternatives().get(0);
        List<String> parts = new ArrayList<>();
        parts.add(results.model() + " model");
        String each = results.alternatives().size() > 1 && !results.partial() ? " of each alternative" : "";
        String unit = (hasClock() ? " replication" : " trial") + (first.replications() == 1 ? "" : "s");
        parts.add((first.batches() > 0
                        ? "one run in " + first.batches() + " batches"
                        : String.format(Locale.ROOT, "%,d", first.replications()) + unit)
                + each);
        if (first.warmup() > 0) {
            parts.add("warm-up " + Digits.of(first.warmup(), 6));
        }
        parts.add("seed " + results.seed());
        if (first.measures().values().stream()
                .anyMatch(measure -> measure.estimate().hasInterval())) {
            parts.add(Digits.of(100 * results.confidence()) + "% intervals");
        }
        return String.join(", ", parts);
    }
}
