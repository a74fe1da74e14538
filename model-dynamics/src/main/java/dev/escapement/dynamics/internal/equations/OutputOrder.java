package dev.escapement.dynamics.internal.equations;

import dev.escapement.api.input.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Puts outputs in an order in which each comes after those that it reads (Kahn, 1962). */
final class OutputOrder {
    private final Map<String, Formula> outputs;
    private final Map<String, Formula> sorted = new LinkedHashMap<>();

    OutputOrder(Map<String, Formula> outputs) {
        this.outputs = outputs;
        Map<String, List<String>> readers = new HashMap<>();
        Map<String, Integer> waitingFor = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        for (String name : outputs.keySet()) {
            List<String> read = outputsReadBy(name);
            read.forEach(other ->
                    readers.computeIfAbsent(other, unused -> new ArrayList<>()).add(name));
            waitingFor.put(name, read.size());
            if (read.isEmpty()) {
                ready.add(name);
            }
        }
        while (!ready.isEmpty()) {
            String name = ready.remove();
            sorted.put(name, Objects.requireNonNull(outputs.get(name)));
            for (String reader : readers.getOrDefault(name, List.of())) {
                if (waitingFor.merge(reader, -1, Integer::sum) == 0) {
                    ready.add(reader);
                }
            }
        }
    }

    /** The outputs in that order, without any that depend on a circle. */
    Map<String, Formula> sorted() {
        return sorted;
    }

    /** Outputs of which each reads the next, with the first again at the end; empty if there is no circle. */
    List<String> circle() {
        List<String> path = new ArrayList<>();
        Optional<String> next = firstUnsorted(outputs.keySet());
        while (next.isPresent()) {
            int earlier = path.indexOf(next.get());
            path.add(next.get());
            if (earlier >= 0) {
                return path.subList(earlier, path.size());
            }
            next = firstUnsorted(outputsReadBy(next.get()));
        }
        return List.of();
    }

    private Optional<String> firstUnsorted(Collection<String> names) {
        return names.stream().filter(name -> !sorted.containsKey(name)).findFirst();
    }

    private List<String> outputsReadBy(String name) {
        return Objects.requireNonNull(outputs.get(name)).names().stream()
                .filter(outputs::containsKey)
                .toList();
    }
}
