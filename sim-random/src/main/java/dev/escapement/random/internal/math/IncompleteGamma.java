package dev.escapement.random.internal.math;

/** The regularised incomplete gamma function: by its series below the mean, by Legendre's continued fraction above. */
public final class IncompleteGamma {
    /** The series needs about 8√a terms. From here on Wilson and Hilferty's cube root is within 10⁻⁹. */
    private static final double NEARLY_NORMAL = 1e7;

    private static final double EPSILON = 0x1p-52;

    private IncompleteGamma() {}

    /** The tails at {@code x} of the gamma law with shape {@code a} and scale 1. */
    public static Tails tails(double a, double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return Tails.ofLower(x <= 0 ? 0 : 1);
        }
        if (a > NEARLY_NORMAL) {
            double cubeRootLessOne = StrictMath.expm1(Logarithm.ofOnePlus((x - a) / a) / 3);
            return StandardNormal.tails((cubeRootLessOne + 1 / (9 * a)) * 3 * Math.sqrt(a));
        }
        double kernel = kernel(a, x);
        return x < a + 1 ? Tails.ofLower(Math.min(1, kernel * series(a, x))) : Tails.ofUpper(kernel * fraction(a, x));
    }

    /** The density at {@code x}, times {@code x}. */
    public static double kernel(double a, double x) {
        return StrictMath.exp(Stirling.logGammaKernel(a, x));
    }

    static double series(double a, double x) {
        double term = 1 / a;
        double sum = term;
        for (int n = 1; term > sum * EPSILON / 4; n++) {
            term *= x / (a + n);
            sum += term;
        }
        return sum;
    }

    /** By Lentz's method. No denominator can vanish for x above a + 1. */
    static double fraction(double a, double x) {
        double denominator = x + 1 - a;
        double forward = Double.POSITIVE_INFINITY;
        double backward = 1 / denominator;
        double value = backward;
        double change = 0;
        for (int n = 1; Math.abs(change - 1) > EPSILON; n++) {
            double numerator = n * (a - n);
            denominator += 2;
            backward = 1 / (denominator + numerator * backward);
            forward = denominator + numerator / forward;
            change = forward * backward;
            value *= change;
        }
        return value;
    }
}
