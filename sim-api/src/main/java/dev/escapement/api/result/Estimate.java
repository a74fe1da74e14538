package dev.escapement.api.result;

/**
 * An estimate with its confidence interval. The ends are NaN when one observation allows no interval, and the value too
 * when there was none.
 */
public record Estimate(double value, double halfWidth, double low, double high) {
    /** The mean of no observations. */
    public static final Estimate UNDEFINED = around(Double.NaN, Double.NaN);

    /** An interval that reaches equally far to both sides. */
    public static Estimate around(double value, double halfWidth) {
        return new Estimate(value, halfWidth, value - halfWidth, value + halfWidth);
    }

    /** Whether there is a value. */
    public boolean isDefined() {
        return !Double.isNaN(value);
    }

    /** Whether there is an interval. */
    public boolean hasInterval() {
        return !Double.isNaN(halfWidth);
    }

    /** Whether the interval holds that value. */
    public boolean covers(double truth) {
        return low <= truth && truth <= high;
    }
}
