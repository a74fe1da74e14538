package dev.escapement.engine.internal.trial;

import dev.escapement.api.parameter.Faults;
import dev.escapement.engine.internal.plan.Clock;
import dev.escapement.engine.internal.plan.RunSettings;
import dev.escapement.engine.internal.sampling.Sobol;
import dev.escapement.engine.internal.sampling.TrialLayout;
import dev.escapement.engine.internal.study.PrecisionRule;
import dev.escapement.engine.internal.worksheet.Design;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the run settings that a model without a clock cannot go by, before anything runs. */
public final class TrialCheck {
    /** Far more than any machine will run, and small enough for blocks of all alternatives to be counted. */
    private static final long MOST_TRIALS = 1_000_000_000_000_000L;

    private TrialCheck() {}

    /** Checks what can be checked without building the model. */
    public static void alone(RunSettings run, Faults all) {
        Faults faults = all.under("run");
        if (run.replications() != null) {
            faults.add("replications", "is for models with a clock; this one takes trials, as in 'trials: 100000'.");
        }
        if (run.maxReplications() != RunSettings.MAX_REPLICATIONS) {
            faults.add("max_replications", "is for models with a clock; this one takes max_trials.");
        }
        keysOfClock(run)
                .forEach(key -> faults.add(
                        key,
                        "needs a clock, and this model has none. Leave it out; trials sets the length of the run."));
        Long trials = run.trials();
        if (trials != null && run.antithetic() && trials % 2 == 1) {
            faults.add("trials", "must be even, as antithetic trials run in pairs; " + (trials + 1) + " would do.");
        }
        if (trials != null && !run.precision().isEmpty() && trials > run.maxTrials()) {
            faults.add("max_trials", "is less than the " + trials + " trials to start with; raise it.");
        }
        limit(run, MOST_TRIALS, "", all);
    }

    /** Checks the settings against what the model declares. */
    public static void against(Design design, Faults faults) {
        RunSettings run = design.alternative().run();
        PrecisionRule.check(run, design.measures(), faults);
        if (design.scheme().sobol() != null && TrialLayout.mostTrials(run) <= MOST_TRIALS) {
            // Half of what the sections could hold, which leaves room for rounds that do not divide evenly.
            limit(run, Sobol.MOST_POINTS * TrialLayout.SECTIONS / 2, " with sobol sampling", faults);
        }
    }

    private static void limit(RunSettings run, long most, String when, Faults faults) {
        if (TrialLayout.mostTrials(run) > most) {
            faults.add(
                    run.precision().isEmpty() ? "run.trials" : "run.max_trials",
                    String.format(Locale.ROOT, "is past the limit of %,d trials%s.", most, when));
        }
    }

    private static List<String> keysOfClock(RunSettings run) {
        return Stream.of(
                        Map.entry("until", run.until() != null),
                        Map.entry("stop_after", !run.stopAfter().isEmpty()),
                        Map.entry("warmup", run.warmup() != 0),
                        Map.entry("batches", run.batches() != null),
                        Map.entry("clock", run.clock() instanceof Clock.FixedIncrement),
                        Map.entry("periods", run.periods() != null),
                        Map.entry("series_step", run.seriesStep() != null))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
