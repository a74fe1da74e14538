package dev.escapement.api.input;

/** A parameter that a scenario may write as a distribution or as a formula; a plain number is a formula. */
public sealed interface Amount {
    /** Drawn at random. */
    record Drawn(Distribution distribution) implements Amount {}

    /** Worked out when it is needed. */
    record Computed(Formula formula) implements Amount {}
}
