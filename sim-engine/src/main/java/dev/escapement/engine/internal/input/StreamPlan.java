package dev.escapement.engine.internal.input;

import dev.escapement.api.input.StreamKey;
import dev.escapement.engine.internal.plan.Alternative;
import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.engine.internal.plan.RunSettings;

/**
 * Which random numbers one replication gets.
 *
 * @param family sets an alternative's streams apart; empty under common random numbers
 * @param replication from 0; both halves of an antithetic pair have the same
 * @param firstOrdinal the place of its first stream among all those of the experiment
 * @param mirrored whether it runs on 1 − U
 */
public record StreamPlan(RunSettings run, String family, long replication, long firstOrdinal, boolean mirrored) {
    /**
     * The streams of one replication of a plan.
     *
     * @param index of the replication, from 0
     * @param inputs the most random inputs that any alternative has
     */
    public static StreamPlan of(Plan<?> plan, int alternative, long index, int inputs) {
        Alternative<?> chosen = plan.alternatives().get(alternative);
        RunSettings run = chosen.run();
        long replication = run.antithetic() ? index / 2 : index;
        boolean common = run.commonRandomNumbers();
        long place = common ? replication : replication * plan.alternatives().size() + alternative;
        return new StreamPlan(
                run,
                common ? "" : chosen.name() + "/",
                replication,
                place * perReplication(run, inputs),
                run.antithetic() && index % 2 == 1);
    }

    /** How many streams an experiment of that many replications takes. */
    public static long count(Plan<?> plan, long replications, int inputs) {
        return of(plan, plan.alternatives().size() - 1, replications - 1, inputs).firstOrdinal
                + perReplication(plan.run(), inputs);
    }

    private static int perReplication(RunSettings run, int inputs) {
        return run.streams() == RunSettings.Streams.SHARED ? 1 : inputs;
    }

    public boolean isShared() {
        return run.streams() == RunSettings.Streams.SHARED;
    }

    /** The stream of an input, given its place among the replication's random inputs. */
    public CountedStream open(String input, int position) {
        StreamKey key = new StreamKey(run.seed(), family + input, replication, firstOrdinal + position);
        return new CountedStream(run.generator().stream(key), mirrored);
    }
}
