package dev.escapement.queue.internal.process;

import dev.escapement.api.input.Amount;
import dev.escapement.api.process.Entity;
import dev.escapement.api.process.Step;
import dev.escapement.api.process.Workflow;
import dev.escapement.api.resource.Servers;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where the steps of a checked workflow can take its entities. */
record Itineraries(Workflow workflow) {
    /** Those steps and all within them, at any depth. */
    static Stream<Step> within(List<Step> steps) {
        return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), within(step.inner())));
    }

    /** Whether a step is a loop whose condition is always true. */
    static boolean isForEver(Step step) {
        return step instanceof Step.Repeat loop
                && Math.abs(Amount.of(loop.repeat().condition()).mean()) > 0;
    }

    Servers servers(String resource) {
        return Objects.requireNonNull(workflow.resources().get(resource));
    }

    /** Every step, of any kind of entity, that asks for a resource. */
    List<Step.Request> requestsFor(String resource) {
        return workflow.entities().values().stream()
                .map(Entity::steps)
                .flatMap(Itineraries::requests)
                .filter(request -> request.resource().equals(resource))
                .toList();
    }

    /** Whether an entity can give up or be turned away within those steps. */
    boolean mayLose(List<Step> steps) {
        return requests(steps).anyMatch(this::mayLose);
    }

    boolean mayLose(Step.Request request) {
        return request.terms().patience() != null
                || Double.isFinite(servers(request.resource()).room());
    }

    private static Stream<Step.Request> requests(List<Step> steps) {
        return within(steps).filter(Step.Request.class::isInstance).map(Step.Request.class::cast);
    }
}
