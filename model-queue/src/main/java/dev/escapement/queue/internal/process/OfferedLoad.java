package dev.escapement.queue.internal.process;

import dev.escapement.api.input.Amount;
import dev.escapement.api.process.Entity;
import dev.escapement.api.process.Step;
import dev.escapement.queue.internal.theory.Overload;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The least work that the steps ask of each resource, in servers kept busy. It counts only what the steps themselves
 * make sure of: no loop, no branch by a condition, and nothing from a step on at which entities can be lost.
 */
final class OfferedLoad {
    private final Itineraries itineraries;
    private final Map<String, Double> work = new HashMap<>();

    private final Map<String, Long> teams = new HashMap<>();

    /** The {@code team} is the number of units if that is fixed, and else 1. */
    private record Hold(String resource, double units, long team) {
        static Hold of(Step.Request request) {
            Amount units = request.terms().units();
            double mean = units == null || Double.isNaN(units.mean()) ? 1 : units.mean();
            boolean varies =
                    units instanceof Amount.Drawn drawn && drawn.distribution().variance() > 0;
            return new Hold(request.resource(), mean, varies ? 1 : (long) mean);
        }
    }

    OfferedLoad(Itineraries itineraries, Overload overload) {
        this.itineraries = itineraries;
        itineraries
                .workflow()
                .entities()
                .values()
                .forEach(entity -> follow(entity, entity.steps(), overload.rate(entity.arrivals()), new ArrayList<>()));
    }

    double at(String resource) {
        return work.getOrDefault(resource, 0.0);
    }

    /** The greatest number of which that work takes only multiples. */
    long team(String resource) {
        return Math.max(1, teams.getOrDefault(resource, 1L));
    }

    private void follow(Entity entity, List<Step> steps, double rate, List<Hold> holds) {
        for (Step step : steps) {
            if (itineraries.mayLose(List.of(step))) {
                return;
            }
            if (step instanceof Step.Request request) {
                holds.add(Hold.of(request));
            }
            if (step instanceof Step.Use use) {
                charge(holds, rate * mean(entity, use.time()));
                holds.remove(holds.size() - 1);
            } else if (step instanceof Step.Wait wait) {
                charge(holds, rate * mean(entity, wait.time()));
            } else if (step instanceof Step.Choose choice) {
                followShares(entity, choice, rate, holds);
            }
            Itineraries.within(List.of(step))
                    .forEach(each -> holds.removeIf(hold -> each instanceof Step.Release release
                            && release.resource().equals(hold.resource())));
        }
    }

    private void followShares(Entity entity, Step.Choose choice, double rate, List<Hold> holds) {
        double left = 1;
        for (Step.Branch branch : choice.branches()) {
            if (branch.when() != null) {
                return;
            }
            double share = Objects.requireNonNullElse(branch.probability(), left);
            follow(entity, branch.steps(), rate * share, new ArrayList<>(holds));
            left -= share;
        }
    }

    private void charge(List<Hold> holds, double busyShare) {
        for (Hold hold : holds) {
            work.merge(hold.resource(), hold.units() * busyShare, Double::sum);
            teams.merge(
                    hold.resource(),
                    hold.team(),
                    (a, b) -> BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue());
        }
    }

    /** The mean of a draw, a number, or an attribute that no step changes; 0 for any other formula. */
    private static double mean(Entity entity, Amount amount) {
        Amount meant = amount;
        if (amount instanceof Amount.Computed computed) {
            String name = computed.formula().text().strip();
            boolean changes = Itineraries.within(entity.steps())
                    .anyMatch(step ->
                            step instanceof Step.Assign set && set.values().containsKey(name));
            meant = changes ? amount : entity.attributes().getOrDefault(name, amount);
        }
        return Double.isNaN(meant.mean()) ? 0 : meant.mean();
    }
}
