package dev.escapement.stats.internal.summary;

/** What makes one value count for more than another. */
public enum Weighting {
    /** Nothing: each is one observation. */
    EQUAL,
    /** The time for which it lasted. */
    TIME
}
