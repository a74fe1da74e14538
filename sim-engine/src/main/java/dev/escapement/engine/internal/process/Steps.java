package dev.escapement.engine.internal.process;

import dev.escapement.api.input.Amount;
import dev.escapement.api.process.Entity;
import dev.escapement.api.process.Step;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What can be read off steps without running them. */
final class Steps {
    private Steps() {}

    /** Those steps and all within them, at any depth. */
    static Stream<Step> flatten(List<Step> steps) {
        return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), flatten(step.inner())));
    }

    /** Those that are given on arrival, then those that only a step sets. */
    static List<String> attributesOf(Entity entity) {
        return Stream.concat(entity.attributes().keySet().stream(), attributesSetBy(entity.steps()))
                .distinct()
                .toList();
    }

    /** Whether a condition that holds once holds for ever: it reads no time, no level and nothing that a round sets. */
    static boolean isEndless(Step.Loop loop) {
        Set<String> read = loop.condition().names();
        if (read.isEmpty()) {
            return Amount.of(loop.condition()).mean() != 0;
        }
        return read.stream().noneMatch(name -> name.equals("t") || name.contains("."))
                && attributesSetBy(loop.steps()).noneMatch(read::contains);
    }

    private static Stream<String> attributesSetBy(List<Step> steps) {
        return flatten(steps)
                .flatMap(step -> step instanceof Step.Assign set ? set.values().keySet().stream() : Stream.empty());
    }
}
