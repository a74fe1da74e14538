package dev.escapement.api.input;

/** How the inputs of a model without a clock are spread over its trials. */
public enum Sampling {
    /** Independent trials. */
    RANDOM,
    /** Each input visits each of as many equally likely strata as there are trials, in each of 32 sections. */
    LATIN_HYPERCUBE,
    /** Sobol's points, which fill the space of all inputs evenly, scrambled anew in each of 32 sections. */
    SOBOL
}
