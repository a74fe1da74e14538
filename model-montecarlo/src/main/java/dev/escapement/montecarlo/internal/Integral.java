package dev.escapement.montecarlo.internal;

import dev.escapement.api.TrialModel;
import dev.escapement.api.Trials;
import dev.escapement.api.input.Formula;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Sampling;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;
import dev.escapement.api.parameter.Example;
import dev.escapement.api.parameter.Faults;
import dev.escapement.api.parameter.Names;
import dev.escapement.api.result.Term;
import java.util.List;
import java.util.Map;

/** An integral over a box: the integrand's mean at uniform points, times the box's volume. */
public final class Integral implements TrialModel<Integral.Parameters> {
    private static final String STATISTIC = "integral";

    /** The keys of the model. */
    @Example("""
            run:
              trials: 100000
            """)
    public record Parameters(
            @Description("The formula to integrate.") @Example("sin(x)")
            Formula integrand,

            @Description("Each variable, with its two limits. Reversed limits change the sign.")
            @Example("{x: [0, pi]}")
            @Names
            Map<String, Numbers> limits,

            @Description("How the points are spread; sobol is far more precise on a smooth integrand.")
            @Default("random")
            Sampling sampling) {}

    @Override
    public String name() {
        return "integral";
    }

    @Override
    public String description() {
        return "An integral in any number of variables, with its convergence.";
    }

    @Override
    public List<Term> glossary() {
        return List.of(
                new Term(STATISTIC, "The integrand at a random point, times the volume. Its mean is the integral."));
    }

    @Override
    public void check(Parameters parameters, Faults faults) {
        Map<String, Numbers> limits = parameters.limits();
        if (limits.isEmpty()) {
            faults.add("limits", "needs at least one variable, such as {x: [0, 1]}.");
            return;
        }
        parameters.integrand().check(limits.keySet(), "integrand", faults);
        if (limits.containsKey(STATISTIC)) {
            faults.add("limits." + STATISTIC, "is the name of the result. Call the variable something else.");
        }
        limits.forEach((name, ends) -> {
            if (ends.size() != 2) {
                faults.add("limits." + name, "must be two numbers, from and to, such as [0, 1].");
            }
        });
        if (limits.values().stream().allMatch(ends -> ends.size() == 2) && !Double.isFinite(volume(limits))) {
            faults.add("limits", "span a volume too large to be a number. Narrow them, or change the variables.");
        }
    }

    @Override
    public void build(Parameters parameters, Trials trials) {
        parameters.limits().forEach((name, ends) -> trials.input(name, UniformSpan.between(ends.get(0), ends.get(1))));
        double volume = volume(parameters.limits());
        if (volume == 0) {
            // Over no width the integral is 0, even where the integrand is undefined.
            trials.output(STATISTIC, () -> 0);
        } else {
            trials.output(STATISTIC, parameters.integrand(), volume);
        }
        trials.sampling(parameters.sampling());
        trials.meansOnly();
    }

    /** Negative if an odd number of limits are reversed. */
    private static double volume(Map<String, Numbers> limits) {
        return limits.values().stream()
                .mapToDouble(ends -> ends.get(1) - ends.get(0))
                .reduce(1, (a, b) -> a * b);
    }
}
