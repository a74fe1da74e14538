package dev.escapement.api.result;

/**
 * What a formula says that a measure should be.
 *
 * @param source the formula's name, such as {@code M/M/1}
 */
public record Theory(double value, Kind kind, String source) {
    /** How far an estimate may be expected to agree. */
    public enum Kind {
        /** The expected value of the estimate itself. */
        EXACT,
        /** The limit of a long run. */
        STEADY_STATE,
        /** An approximation. */
        APPROXIMATE
    }

    /** The expected value of the estimate itself. */
    public static Theory exact(double value, String source) {
        return new Theory(value, Kind.EXACT, source);
    }

    /** The limit of a long run. */
    public static Theory steadyState(double value, String source) {
        return new Theory(value, Kind.STEADY_STATE, source);
    }
}
