package dev.escapement.api.result;

/**
 * What a statistic or an event means. A name with a prefix, such as {@code urgent.delay}, falls back on the term for
 * its last part.
 */
public record Term(String name, Unit unit, String meaning) {
    /** What a figure is measured in, for headings and axes. */
    public enum Unit {
        /** A count, a level, or anything else. */
        NONE,
        /** The scenario's time unit. */
        TIME,
        /** So much a time unit. */
        RATE,
        /** A share, from 0 to 1. */
        SHARE
    }

    /** A term without a unit. */
    public Term(String name, String meaning) {
        this(name, Unit.NONE, meaning);
    }
}
