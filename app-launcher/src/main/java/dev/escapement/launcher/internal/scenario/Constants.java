package dev.escapement.launcher.internal.scenario;

import dev.escapement.api.parameter.Fault;
import dev.escapement.engine.internal.formula.UnitOfTime;
import dev.escapement.engine.internal.formula.Vocabulary;
import dev.escapement.launcher.internal.binding.Binder;
import dev.escapement.launcher.internal.binding.Findings;
import dev.escapement.launcher.internal.binding.Site;
import dev.escapement.launcher.internal.binding.shape.MapShape;
import dev.escapement.launcher.internal.binding.shape.NumberShape;
import dev.escapement.launcher.internal.binding.shape.Rules;
import dev.escapement.launcher.internal.source.Diagnostic;
import dev.escapement.launcher.internal.yaml.Mapping;
import dev.escapement.launcher.internal.yaml.Mapping.Entry;
import dev.escapement.launcher.internal.yaml.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out a scenario's constants, which may use each other in any order. */
final class Constants {
    private static final int MOST_IN_A_CIRCLE_SHOWN = 12;

    private final @Nullable UnitOfTime unit;
    private @Nullable Entry section;
    private Vocabulary vocabulary;
    private Findings findings = new Findings();

    Constants(@Nullable UnitOfTime unit) {
        this.unit = unit;
        this.vocabulary = new Vocabulary(Map.of(), unit);
    }

    /** The vocabulary of a tree. A constant that is at fault is NaN in it, and is reported. */
    Vocabulary of(Mapping tree, Binder binder, Consumer<Diagnostic> faults) {
        Entry written = tree.entry("constants");
        if (!Objects.equals(written, section)) {
            section = written;
            findings = new Findings();
            vocabulary = new Vocabulary(Map.of(), unit);
            if (written != null && !written.value().isNull()) {
                vocabulary = evaluate(binder.root(tree, vocabulary, findings).at(written));
            }
        }
        findings.faults().forEach(faults);
        return vocabulary;
    }

    private Vocabulary evaluate(Site site) {
        Map<String, Double> values = new LinkedHashMap<>();
        Vocabulary growing = new Vocabulary(Collections.unmodifiableMap(values), unit);
        Mapping mapping = site.mapping();
        if (mapping == null) {
            site.refuse("must be names with numbers, such as {wage: 15}, not "
                    + site.node().sketch() + ".");
            return growing;
        }
        NumberShape number = new NumberShape(Rules.NONE);
        MapShape names = new MapShape(number, true);
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Entry entry : mapping.entries()) {
            if (!entry.value().isNull() && names.checkKey(entry, mapping, site)) {
                entries.put(entry.name(), entry);
                values.put(entry.name(), Double.NaN);
            }
        }
        for (Entry entry : inOrderOfUse(entries, site)) {
            Double value = number.bind(site.with(growing).at(entry));
            values.put(entry.name(), value == null ? Double.NaN : value);
        }
        return growing;
    }

    /** Each after those that it uses (Kahn, 1962). Those in a circle, or that wait on one, are left out. */
    private static List<Entry> inOrderOfUse(Map<String, Entry> entries, Site site) {
        Map<String, Set<String>> awaited = new LinkedHashMap<>();
        Map<String, List<Entry>> users = new HashMap<>();
        List<Entry> order = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Set<String> used =
                    new LinkedHashSet<>(entry.value() instanceof Scalar text ? Site.namesIn(text.text()) : List.of());
            used.retainAll(entries.keySet());
            used.forEach(name ->
                    users.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry));
            if (used.isEmpty()) {
                order.add(entry);
            } else {
                awaited.put(entry.name(), used);
            }
        }
        for (int i = 0; i < order.size(); i++) {
            String ready = order.get(i).name();
            for (Entry user : users.getOrDefault(ready, List.of())) {
                Set<String> rest = Objects.requireNonNull(awaited.get(user.name()));
                rest.remove(ready);
                if (rest.isEmpty()) {
                    awaited.remove(user.name());
                    order.add(user);
                }
            }
        }
        reportCircles(awaited, site);
        return order;
    }

    private static void reportCircles(Map<String, Set<String>> awaited, Site site) {
        Set<String> seen = new HashSet<>();
        for (String start : awaited.keySet()) {
            List<String> walk = new ArrayList<>();
            String name = start;
            while (seen.add(name)) {
                walk.add(name);
                name = Objects.requireNonNull(awaited.get(name)).iterator().next();
            }
            if (walk.contains(name)) {
                String circle = walk.stream()
                        .skip(walk.indexOf(name))
                        .limit(MOST_IN_A_CIRCLE_SHOWN)
                        .collect(Collectors.joining(" → "));
                site.report(new Fault(
                        name, "is worked out from itself: " + circle + " → " + name + ". Give one of them a number."));
            }
        }
    }
}
