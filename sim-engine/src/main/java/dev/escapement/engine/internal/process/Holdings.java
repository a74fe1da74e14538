package dev.escapement.engine.internal.process;

import dev.escapement.api.process.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an entity surely holds at some step, and what it may hold, whichever way it came. */
final class Holdings {
    private static final int ANY_NUMBER = Integer.MAX_VALUE / 2;

    /** For each resource, the fewest and the most seizes that are not yet released. */
    private final Map<String, Integer> fewest = new LinkedHashMap<>();

    private final Map<String, Integer> most = new HashMap<>();

    Holdings copy() {
        Holdings copy = new Holdings();
        copy.fewest.putAll(fewest);
        copy.most.putAll(most);
        return copy;
    }

    void seize(String resource) {
        fewest.merge(resource, 1, Integer::sum);
        most.merge(resource, 1, Integer::sum);
    }

    void release(String resource) {
        fewest.computeIfPresent(resource, Holdings::oneLess);
        most.computeIfPresent(resource, Holdings::oneLess);
    }

    boolean mayHold(String resource) {
        return most.containsKey(resource);
    }

    Set<String> surelyHeld() {
        return fewest.keySet();
    }

    /** Allows for having come that other way. */
    void merge(Holdings other) {
        fewest.keySet().retainAll(other.fewest.keySet());
        fewest.replaceAll((resource, count) -> Math.min(count, other.fewest.getOrDefault(resource, 0)));
        other.most.forEach((resource, count) -> most.merge(resource, count, Math::max));
    }

    /** Allows for a step that has been taken any number of times. */
    void allowRepeated(Step step) {
        if (step instanceof Step.Seize seize) {
            most.put(seize.resource(), ANY_NUMBER);
        } else if (step instanceof Step.Release release) {
            fewest.remove(release.resource());
        }
    }

    private static @Nullable Integer oneLess(String resource, Integer count) {
        return count == 1 ? null : count - 1;
    }
}
