package dev.escapement.random.internal.math;

/** The regularised incomplete beta function, by the continued fraction 26.5.8 of Abramowitz and Stegun. */
public final class IncompleteBeta {
    private static final double EPSILON = 0x1p-51;
    private static final double TINY = 1e-300;
    private static final int MOST_TERMS = 2_000_000;

    private IncompleteBeta() {}

    /** The tails of the beta law at {@code x}. The caller gives {@code y} = 1 − x, as it may know more of its digits. */
    public static Tails tails(double a, double b, double x, double y) {
        if (x <= 0 || y <= 0) {
            return Tails.ofLower(x <= 0 ? 0 : 1);
        }
        double kernel = kernel(a, b, x, y);
        return x * (b + 1) < y * (a + 1)
                ? Tails.ofLower(Math.min(1, kernel / (a * fraction(a, b, x))))
                : Tails.ofUpper(Math.min(1, kernel / (b * fraction(b, a, y))));
    }

    /** The density at {@code x}, times {@code x y}. */
    public static double kernel(double a, double b, double x, double y) {
        return StrictMath.exp(Stirling.logBetaKernel(a, b, x, y));
    }

    /** 1 + d₁ / (1 + d₂ / (1 + …)), by Lentz's method. */
    private static double fraction(double a, double b, double x) {
        double forward = 1;
        double backward = 0;
        double value = 1;
        for (int n = 1; n < MOST_TERMS; n++) {
            int m = n / 2;
            double top = n % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m);
            double numerator = top * x / ((a + (n - 1)) * (a + n));
            backward = 1 / nonZero(1 + numerator * backward);
            forward = nonZero(1 + numerator / forward);
            value *= forward * backward;
            if (n % 2 == 1 && Math.abs(forward * backward - 1) <= EPSILON) {
                break;
            }
        }
        return value;
    }

    private static double nonZero(double value) {
        return value == 0 ? TINY : value;
    }
}
