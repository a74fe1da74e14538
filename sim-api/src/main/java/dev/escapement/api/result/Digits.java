package dev.escapement.api.result;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, for warnings, notes and reports. The same in every locale. */
public final class Digits {
    private Digits() {}

    /** A number to at most that many significant digits, with no trailing zeros. A whole part is never rounded. */
    public static String of(double value, int significant) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        BigDecimal exact = new BigDecimal(value);
        int wholeDigits = exact.precision() - exact.scale();
        boolean plain = wholeDigits > -6 && wholeDigits <= 15;
        BigDecimal rounded = exact.round(new MathContext(plain ? Math.max(significant, wholeDigits) : significant))
                .stripTrailingZeros();
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A number to twelve digits at most, which hides the noise of binary fractions: 0.1 + 0.2 is {@code 0.3}. */
    public static String of(double value) {
        return of(value, 12);
    }

    /** A share as a percentage, to three digits at most. */
    public static String percent(double share) {
        return of(100 * share, 3) + "%";
    }
}
