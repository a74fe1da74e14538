package dev.escapement.engine.internal.worksheet;

import dev.escapement.api.parameter.Faults;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts formulas in an order in which each comes after those that it reads. */
final class FormulaOrder {
    private FormulaOrder() {}

    /** The names, by a search in depth that keeps its own stack, as a chain may be long. Circles are reported. */
    static List<String> of(Map<String, Declarations.Rule> formulas, Faults faults) {
        Set<String> done = new LinkedHashSet<>();
        Set<String> open = new LinkedHashSet<>();
        Deque<Map.Entry<String, Iterator<String>>> path = new ArrayDeque<>();
        path.push(Map.entry("", formulas.keySet().iterator()));
        while (path.size() > 1 || path.element().getValue().hasNext()) {
            if (!path.element().getValue().hasNext()) {
                String finished = path.pop().getKey();
                open.remove(finished);
                done.add(finished);
                continue;
            }
            String name = path.element().getValue().next();
            Declarations.Rule rule = formulas.get(name);
            if (open.contains(name)) {
                faults.add(
                        "outputs." + name,
                        circle(open.stream()
                                .dropWhile(other -> !other.equals(name))
                                .toList()));
            } else if (rule != null && !done.contains(name)) {
                open.add(name);
                path.push(Map.entry(name, rule.formula().names().iterator()));
            }
        }
        return List.copyOf(done);
    }

    private static String circle(List<String> names) {
        String first = names.get(0);
        return names.size() == 1
                ? first + " is worked out from itself. A formula may read the inputs and the other outputs."
                : "the outputs go in a circle: " + first + " needs "
                        + String.join(", which needs ", names.subList(1, names.size())) + ", which needs " + first
                        + ". Make one of them an input, or write it without the others.";
    }
}
