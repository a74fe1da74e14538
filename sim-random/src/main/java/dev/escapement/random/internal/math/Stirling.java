package dev.escapement.random.internal.math;

/** Stirling's series, and the terms that keep large gamma and beta densities from cancelling (Loader, 2000). */
public final class Stirling {
    private static final double HALF_LN_2_PI = 0.9189385332046728;
    private static final double SERIES_FROM = 16;

    private Stirling() {}

    /** ln Γ(x), for x above 0. */
    public static double logGamma(double x) {
        double product = 1;
        double raised = x;
        for (; raised < SERIES_FROM; raised++) {
            product *= raised;
        }
        return leadingTerms(raised) + error(raised) - Logarithm.of(product);
    }

    /** ln(xᵃ e⁻ˣ / Γ(a)). */
    static double logGammaKernel(double a, double x) {
        return 0.5 * Logarithm.of(a) - HALF_LN_2_PI - error(a) - deviance(a, x);
    }

    /** ln(xᵃ yᵇ / B(a, b)), where y is 1 − x. */
    static double logBetaKernel(double a, double b, double x, double y) {
        double n = a + b;
        double constant = 0.5 * Logarithm.of(a / n * b) - HALF_LN_2_PI + error(n) - error(a) - error(b);
        return constant - deviance(a, n * x) - deviance(b, n * y);
    }

    private static double leadingTerms(double x) {
        return (x - 0.5) * Logarithm.of(x) - x + HALF_LN_2_PI;
    }

    /** What the leading terms lack of ln Γ(x). */
    private static double error(double x) {
        if (x < SERIES_FROM) {
            return logGamma(x) - leadingTerms(x);
        }
        double s = 1 / (x * x);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / x;
    }

    /** a ln(a / x) + x − a. */
    private static double deviance(double a, double x) {
        double ratio = (a - x) / (a + x);
        if (!(Math.abs(ratio) < 0.1)) {
            return a * -Logarithm.of(x / a) + x - a;
        }
        double sum = (a - x) * ratio;
        double power = 2 * a * ratio;
        for (int odd = 3; odd < 20; odd += 2) {
            power *= ratio * ratio;
            sum += power / odd;
        }
        return sum;
    }
}
