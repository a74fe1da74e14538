package dev.escapement.launcher.internal.terminal;

import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An estimate in as many digits as its interval supports: {@code 0.51 ± 0.02}.
 *
 * @param halfWidth empty when there is no interval, or it has no width
 */
public record EstimateText(String value, String halfWidth) {
    private static final int DIGITS_WITHOUT_INTERVAL = 6;

    public static EstimateText of(Estimate estimate) {
        double halfWidth = estimate.halfWidth();
        if (!Double.isFinite(halfWidth) || halfWidth <= 1e-12 * Math.abs(estimate.value())) {
            return new EstimateText(Digits.of(estimate.value(), DIGITS_WITHOUT_INTERVAL), "");
        }
        // Two digits of the half-width, as one would round 0.149 by a third.
        BigDecimal rounded = new BigDecimal(halfWidth).round(new MathContext(2));
        int decimals = Math.max(0, rounded.scale() - rounded.precision() + 2);
        return new EstimateText(fixed(estimate.value(), decimals), fixed(halfWidth, decimals));
    }

    private static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    @Override
    public String toString() {
        return halfWidth.isEmpty() ? value : value + " ± " + halfWidth;
    }
}
