package dev.escapement.queue.internal.process;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.input.Amount;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.parameter.Example;
import dev.escapement.api.parameter.Inline;
import dev.escapement.api.process.Entity;
import dev.escapement.api.process.Step;
import dev.escapement.api.process.Workflow;
import dev.escapement.api.resource.Lines;
import dev.escapement.api.resource.Servers;
import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Term;
import dev.escapement.queue.internal.Glossary;
import dev.escapement.queue.internal.Unobserved;
import dev.escapement.queue.internal.theory.Bottleneck;
import dev.escapement.queue.internal.theory.Overload;
import dev.escapement.queue.internal.theory.QueueTheory;
import dev.escapement.queue.internal.theory.Traffic;
import java.util.ArrayList;
import java.util.List;

/** Entities that move through steps. The engine runs them, just as it does for a plugin that builds them in Java. */
public final class ProcessModel implements EventModel<ProcessModel.Parameters> {
    /** The keys of the {@code process} model. */
    @Example("run: {until: 10000, warmup: 500}")
    public record Parameters(@Inline Workflow workflow) {}

    @Override
    public String name() {
        return "process";
    }

    @Override
    public String description() {
        return "Entities with attributes that seize resources, wait, branch and loop, step by step.";
    }

    @Override
    public List<Term> glossary() {
        return Glossary.with(
                new Term("finished", "The number of entities that left, by any way."),
                new Term("lost", "Of those that left, the number that gave up or were turned away."),
                new Term("end_of_wait", "An entity's wait step is over."),
                new Term("request", "An entity asks for servers, after the other departures of the instant."));
    }

    @Override
    public boolean endsByItself(Parameters parameters) {
        Itineraries itineraries = new Itineraries(parameters.workflow());
        return parameters.workflow().entities().values().stream()
                .flatMap(entity -> Itineraries.within(entity.steps()))
                .noneMatch(step -> Itineraries.isForEver(step) && !itineraries.mayLose(step.inner()));
    }

    @Override
    public List<String> neverObserved(Parameters parameters) {
        Itineraries itineraries = new Itineraries(parameters.workflow());
        List<String> never = new ArrayList<>();
        parameters.workflow().resources().forEach((name, servers) -> {
            List<Step.Request> requests = itineraries.requestsFor(name);
            boolean impatient =
                    requests.stream().anyMatch(request -> request.terms().patience() != null);
            never.addAll(requests.isEmpty() ? Unobserved.atUnused(name) : Unobserved.at(name, servers, impatient));
        });
        parameters.workflow().entities().forEach((name, entity) -> {
            if (!itineraries.mayLose(entity.steps())) {
                never.add(name + ".lost");
                if (entity.steps().stream().anyMatch(Itineraries::isForEver)) {
                    never.addAll(List.of(name + ".finished", name + ".sojourn"));
                }
            }
        });
        return never;
    }

    @Override
    public void build(Parameters parameters, Sim sim) {
        sim.process(parameters.workflow());
    }

    @Override
    public void analyse(Parameters parameters, Analysis analysis) {
        Workflow workflow = parameters.workflow();
        Itineraries itineraries = new Itineraries(workflow);
        if (workflow.resources().size() > 1) {
            Bottleneck.name(workflow.resources().keySet(), analysis);
        }
        checkLoads(itineraries, analysis);
        workflow.entities().forEach((name, entity) -> {
            // An entity that goes round for ever is meant to be there at the end.
            if (Itineraries.within(entity.steps()).noneMatch(Itineraries::isForEver)) {
                Overload.checkUnfinished(analysis, name + ".", "entities of the kind " + name);
            }
            offerTheory(entity, itineraries, analysis);
        });
    }

    /** By the work that the steps make sure of, and else by what the run has shown. */
    private static void checkLoads(Itineraries itineraries, Analysis analysis) {
        Workflow workflow = itineraries.workflow();
        Overload overload = new Overload(
                workflow.entities().values().stream().map(Entity::arrivals).toList(), analysis);
        OfferedLoad offered = new OfferedLoad(itineraries, overload);
        workflow.resources().forEach((name, servers) -> {
            List<Step.Request> requests = itineraries.requestsFor(name);
            if (!overload.check(name, offered.at(name), servers, offered.team(name))
                    && requests.stream().noneMatch(itineraries::mayLose)) {
                overload.checkGrowth(
                        name,
                        servers,
                        requests.stream().anyMatch(request -> request.terms().units() != null));
            }
        });
    }

    /** A resource that only an entity's first step uses is a queue like any other. */
    private static void offerTheory(Entity entity, Itineraries itineraries, Analysis analysis) {
        if (entity.steps().isEmpty()
                || !(entity.steps().get(0) instanceof Step.Use use)
                || !(use.time() instanceof Amount.Drawn service)
                || use.terms().units() != null
                || use.terms().patience() instanceof Amount.Computed) {
            return;
        }
        Servers servers = itineraries.servers(use.resource());
        boolean ranked = servers.discipline() == Servers.Discipline.PRIORITY
                && entity.attributes().containsKey("priority");
        if (itineraries.requestsFor(use.resource()).size() == 1 && !ranked) {
            String prefix = use.resource() + ".";
            Distribution patience = use.terms().patience() instanceof Amount.Drawn drawn ? drawn.distribution() : null;
            Traffic traffic = new Traffic(prefix, entity.arrivals(), service.distribution(), 0, patience);
            QueueTheory.offer(List.of(traffic), servers, Lines.SHARED, prefix, analysis);
        }
    }
}
