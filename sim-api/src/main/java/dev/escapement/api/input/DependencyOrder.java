package dev.escapement.api.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Puts named formulas in an order in which each comes after those that it reads (Kahn, 1962). */
public final class DependencyOrder {
    private final List<String> sorted = new ArrayList<>();

    /** For each name that has no place, those that it still waits for. */
    private final Map<String, Set<String>> awaited = new LinkedHashMap<>();

    private DependencyOrder(Set<String> names, Function<String, Collection<String>> reads) {
        Map<String, List<String>> readers = new HashMap<>();
        for (String name : names) {
            Set<String> read = new LinkedHashSet<>(reads.apply(name));
            read.retainAll(names);
            read.forEach(other ->
                    readers.computeIfAbsent(other, unused -> new ArrayList<>()).add(name));
            awaited.put(name, read);
            placeIfReady(name);
        }
        for (int i = 0; i < sorted.size(); i++) {
            for (String reader : readers.getOrDefault(sorted.get(i), List.of())) {
                awaitedBy(reader).remove(sorted.get(i));
                placeIfReady(reader);
            }
        }
    }

    /**
     * The order of a map's keys.
     *
     * @param reads the names that a value reads, such as {@link Formula#names}; any that is not a key is passed over
     */
    public static <T> DependencyOrder of(Map<String, T> formulas, Function<T, Collection<String>> reads) {
        return new DependencyOrder(formulas.keySet(), name -> reads.apply(Objects.requireNonNull(formulas.get(name))));
    }

    /** The names in that order, without any that is in a circle or depends on one. */
    public List<String> sorted() {
        return List.copyOf(sorted);
    }

    /** Circles, in which each name reads the next and the last reads the first. Empty only if all are sorted. */
    public List<List<String>> circles() {
        List<List<String>> circles = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String start : awaited.keySet()) {
            List<String> walk = new ArrayList<>();
            String name = start;
            while (seen.add(name)) {
                walk.add(name);
                name = awaitedBy(name).iterator().next();
            }
            if (walk.contains(name)) {
                circles.add(List.copyOf(walk.subList(walk.indexOf(name), walk.size())));
            }
        }
        return List.copyOf(circles);
    }

    private void placeIfReady(String name) {
        if (awaitedBy(name).isEmpty()) {
            awaited.remove(name);
            sorted.add(name);
        }
    }

    private Set<String> awaitedBy(String name) {
        return Objects.requireNonNull(awaited.get(name));
    }
}
