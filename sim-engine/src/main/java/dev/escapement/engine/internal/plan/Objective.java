package dev.escapement.engine.internal.plan;

import dev.escapement.api.input.Formula;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What makes one alternative better than another. */
public record Objective(
        @Description("The formula whose least value wins.") @Nullable
        Formula minimize,

        @Description("The formula whose greatest value wins.") @Nullable
        Formula maximize,

        @Description("Comparisons that an alternative's estimates must meet.") @Default("[]")
        List<Formula> subjectTo) {

    public Objective {
        if ((minimize == null) == (maximize == null)) {
            throw new BadInputException("", "needs exactly one of minimize and maximize.");
        }
    }

    public Formula formula() {
        return minimize != null ? minimize : Objects.requireNonNull(maximize);
    }

    public boolean maximizes() {
        return maximize != null;
    }
}
