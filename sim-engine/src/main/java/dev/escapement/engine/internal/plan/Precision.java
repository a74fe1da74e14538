package dev.escapement.engine.internal.plan;

import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.result.Digits;

/** The half-width that is asked for: in the measure's own unit ({@code 0.05}), or as a share of it ({@code 2%}). */
public record Precision(double halfWidth, boolean relative) {
    public Precision {
        if (!(halfWidth > 0)) {
            throw new BadInputException("", "must be above 0, such as 0.05 or 2%.");
        }
    }

    /** The half-width to reach around that estimate. */
    public double target(double estimate) {
        return relative ? halfWidth * Math.abs(estimate) : halfWidth;
    }

    @Override
    public String toString() {
        return relative ? Digits.percent(halfWidth) : Digits.of(halfWidth);
    }
}
