package dev.escapement.api.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The alternatives, judged by an objective.
 *
 * @param objective the formula, as written
 * @param best the first with the best estimate among those that meet the constraints; null if none does
 * @param contenders those that meet the constraints and that the data cannot tell from the best, itself included
 * @param standings one for each alternative, in the scenario's order
 */
public record Comparison(
        String objective, boolean maximize, @Nullable String best, List<String> contenders, List<Standing> standings) {

    /**
     * How one alternative fares.
     *
     * @param difference its objective minus the best one's, paired; undefined when there is no best
     */
    public record Standing(String alternative, Estimate objective, Estimate difference, List<Constraint> constraints) {
        /** Whether its estimates meet every constraint. */
        public boolean feasible() {
            return constraints.stream().allMatch(Constraint::met);
        }
    }

    /**
     * A constraint, for one alternative.
     *
     * @param estimate of its left-hand side
     * @param straddles whether the interval reaches both sides of the limit, so that the verdict could be luck
     */
    public record Constraint(String formula, Estimate estimate, boolean met, boolean straddles) {}
}
