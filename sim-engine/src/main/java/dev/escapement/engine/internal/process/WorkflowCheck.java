package dev.escapement.engine.internal.process;

import dev.escapement.api.input.Amount;
import dev.escapement.api.input.Formula;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Fault;
import dev.escapement.api.parameter.Faults;
import dev.escapement.api.parameter.Spelling;
import dev.escapement.api.process.Entity;
import dev.escapement.api.process.Step;
import dev.escapement.api.process.Workflow;
import dev.escapement.api.resource.Servers;
import dev.escapement.api.result.Digits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is wrong with a workflow before it runs. It reports only what is wrong whichever branches an entity takes;
 * the instructions catch the rest.
 */
final class WorkflowCheck {
    private final Workflow workflow;
    private final boolean runHasEnd;
    private final Faults faults;
    private final Set<String> readable = new LinkedHashSet<>();

    private WorkflowCheck(Workflow workflow, boolean runHasEnd, Faults faults) {
        this.workflow = workflow;
        this.runHasEnd = runHasEnd;
        this.faults = faults;
    }

    /** Throws a {@link BadInputException} with every fault, if there is any. */
    static void require(Workflow workflow, boolean runHasEnd) {
        List<Fault> found = new ArrayList<>();
        if (workflow.entities().isEmpty()) {
            found.add(new Fault(
                    "entities",
                    "is empty, so nothing would happen. Name a kind of entity, with its arrivals and steps."));
        }
        workflow.entities()
                .forEach((name, entity) -> new WorkflowCheck(workflow, runHasEnd, found::add).entity(name, entity));
        if (!found.isEmpty()) {
            throw new BadInputException(found);
        }
    }

    private void entity(String name, Entity entity) {
        String path = "entities." + name;
        if (workflow.resources().containsKey(name)) {
            faults.add(
                    path,
                    name + " is also the name of a resource, and their statistics would clash. Rename one of them.");
        }
        readable.addAll(Steps.attributesOf(entity));
        readable.addAll(List.of("t", "arrived_at"));
        for (String resource : workflow.resources().keySet()) {
            readable.addAll(List.of(resource + ".queue_length", resource + ".busy_servers", resource + ".in_system"));
        }
        workflow.entities().keySet().forEach(kind -> readable.add(kind + ".in_system"));
        attributes(entity, path + ".attributes.");
        Holdings holdings = new Holdings();
        if (steps(entity.steps(), path + ".steps", holdings)) {
            for (String resource : holdings.surelyHeld()) {
                faults.add(
                        path + ".steps",
                        "the entity ends still holding " + resource + ". Add the step 'release: " + resource + "'.");
            }
        }
    }

    private void attributes(Entity entity, String path) {
        Set<String> notYetGiven = new LinkedHashSet<>(Steps.attributesOf(entity));
        entity.attributes().forEach((attribute, amount) -> {
            amount(amount, path + attribute);
            if (amount instanceof Amount.Computed computed) {
                computed.formula().names().stream()
                        .filter(notYetGiven::contains)
                        .forEach(early -> faults.add(
                                path + attribute,
                                "reads " + early
                                        + ", which has no value yet. List an attribute before those that read it."));
            }
            notYetGiven.remove(attribute);
        });
    }

    /** Checks steps, and returns whether an entity can come to their end. */
    private boolean steps(List<Step> steps, String path, Holdings holdings) {
        boolean ends = true;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            step(step, path + "." + i, holdings);
            ends &= !(step instanceof Step.Repeat loop && Steps.isEndless(loop.repeat()));
        }
        return ends;
    }

    private void step(Step step, String path, Holdings holdings) {
        if (step instanceof Step.Use use) {
            amount(use.time(), path + ".for");
            request(use, path, "use", holdings);
        } else if (step instanceof Step.Seize seize) {
            request(seize, path, "seize", holdings);
            holdings.seize(seize.resource());
        } else if (step instanceof Step.Release release) {
            release(release.resource(), path + ".release", holdings);
        } else if (step instanceof Step.Wait wait) {
            amount(wait.time(), path + ".wait");
        } else if (step instanceof Step.Assign set) {
            set.values().forEach((attribute, amount) -> amount(amount, path + ".set." + attribute));
        } else if (step instanceof Step.Observe record) {
            record.values()
                    .forEach((statistic, formula) -> observation(statistic, formula, path + ".record." + statistic));
        } else if (step instanceof Step.Choose choice) {
            choice(choice.branches(), path + ".choose.", holdings);
        } else if (step instanceof Step.Repeat repeat) {
            loop(repeat.repeat(), path + ".repeat", holdings);
        }
    }

    private void request(Step.Request request, String path, String key, Holdings holdings) {
        Step.Terms terms = request.terms();
        Servers servers = resource(request.resource(), path + "." + key);
        amount(terms.units(), path + ".units");
        amount(terms.patience(), path + ".patience");
        if (servers != null
                && request instanceof Step.Seize
                && servers.discipline() == Servers.Discipline.SHORTEST_FIRST) {
            faults.add(
                    path + ".seize",
                    request.resource()
                            + " serves the shortest first, and a seize does not say how long it will take. Write it as use, with for.");
        }
        if (servers != null
                && fewestOf(terms.units()) > Math.max(1, servers.servers().max())) {
            faults.add(
                    path + ".units",
                    "is more than the " + Digits.of(servers.servers().max()) + " that " + request.resource()
                            + " ever has, so no server would ever serve this line. Ask for fewer, or add servers.");
        }
        Holdings leaving = holdings.copy();
        boolean ends = steps(terms.otherwise(), path + ".otherwise", leaving);
        if (ends && mayLose(request)) {
            for (String resource : leaving.surelyHeld()) {
                faults.add(
                        path,
                        "an entity that gives up or is turned away here leaves still holding " + resource
                                + ". Add 'release: " + resource + "' to the steps of otherwise.");
            }
        }
    }

    private void release(String resource, String path, Holdings holdings) {
        if (resource(resource, path) != null && !holdings.mayHold(resource)) {
            faults.add(
                    path,
                    "the entity does not hold " + resource + " here. Add 'seize: " + resource + "' before this step.");
        }
        holdings.release(resource);
    }

    private void observation(String statistic, Formula formula, String path) {
        formula.check(readable, path, faults);
        if (statistic.equals("end_time")) {
            faults.add(path, "end_time is the name of the run's end. Choose another.");
        }
    }

    private void choice(List<Step.Branch> branches, String path, Holdings holdings) {
        Holdings before = holdings.copy();
        boolean allTaken = false;
        for (int i = 0; i < branches.size(); i++) {
            Formula when = branches.get(i).when();
            if (allTaken) {
                faults.add(
                        path + i,
                        "can never be taken: a branch before it has no when and no probability, and takes everyone.");
            }
            if (when != null) {
                when.check(readable, path + i + ".when", faults);
            }
            allTaken |= when == null && branches.get(i).probability() == null;
            Holdings after = before.copy();
            steps(branches.get(i).steps(), path + i + ".steps", after);
            holdings.merge(after);
        }
    }

    private void loop(Step.Loop loop, String path, Holdings holdings) {
        loop.condition().check(readable, path + ".while", faults);
        List<Step> round = Steps.flatten(loop.steps()).toList();
        if (Steps.isEndless(loop)
                && round.stream().noneMatch(step -> step instanceof Step.Request request && mayLose(request))) {
            if (round.stream().noneMatch(WorkflowCheck::canTakeTime)) {
                faults.add(
                        path,
                        "this loop takes no time and nothing in it changes its while, so it would never end. Give it a wait, or set what the while reads.");
            } else if (!runHasEnd) {
                faults.add(
                        path,
                        "nothing in this loop changes its while, so the run could not end. Add run.until or run.stop_after.");
            }
        }
        round.forEach(holdings::allowRepeated);
        steps(loop.steps(), path + ".steps", holdings.copy());
    }

    /** Whether an entity can give up or be turned away. */
    private boolean mayLose(Step.Request request) {
        Servers servers = workflow.resources().get(request.resource());
        return request.terms().patience() != null || (servers != null && Double.isFinite(servers.room()));
    }

    private static boolean canTakeTime(Step step) {
        Amount time = step instanceof Step.Wait wait ? wait.time() : step instanceof Step.Use use ? use.time() : null;
        return time != null && !isZero(time);
    }

    private static boolean isZero(Amount amount) {
        return amount instanceof Amount.Drawn drawn ? drawn.distribution().max() == 0 : amount.mean() == 0;
    }

    private static double fewestOf(@Nullable Amount units) {
        return units == null
                ? 1
                : units instanceof Amount.Drawn drawn ? drawn.distribution().min() : units.mean();
    }

    private @Nullable Servers resource(String name, String path) {
        Servers servers = workflow.resources().get(name);
        if (servers == null) {
            Set<String> known = workflow.resources().keySet();
            faults.add(
                    path,
                    "there is no resource named " + name + ". "
                            + (known.isEmpty()
                                    ? "Add 'resources: {" + name + ": {servers: 1}}'."
                                    : Spelling.hint(name, known)));
        }
        return servers;
    }

    private void amount(@Nullable Amount amount, String path) {
        if (amount instanceof Amount.Computed computed) {
            computed.formula().check(readable, path, faults);
        }
    }
}
