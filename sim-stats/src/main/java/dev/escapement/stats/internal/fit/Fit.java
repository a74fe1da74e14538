package dev.escapement.stats.internal.fit;

import dev.escapement.stats.internal.fit.law.FittedLaw;
import dev.escapement.stats.internal.fit.law.LawFamily;

/** The most likely member of a family, and how well it describes the values. */
public record Fit(LawFamily family, FittedLaw law, double logLikelihood, Distances distances) {
    /** Akaike's criterion: the lower, the better. */
    public double aic() {
        return 2 * law.parameters().size() - 2 * logLikelihood;
    }
}
