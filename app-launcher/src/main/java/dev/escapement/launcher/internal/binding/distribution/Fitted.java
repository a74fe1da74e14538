package dev.escapement.launcher.internal.binding.distribution;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Description;
import org.jspecify.annotations.Nullable;

/** A distribution that is fitted to data. */
record Fitted(
        @Description("The observations.") Numbers data,

        @Description("The family to fit; without it, the one that fits best.") @Nullable
        String family)
        implements Family {
    @Override
    public Distribution distribution() {
        throw new BadInputException("type", "fitted is not available; use empirical.");
    }
}
