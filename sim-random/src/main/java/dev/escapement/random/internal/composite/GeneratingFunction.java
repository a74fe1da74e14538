package dev.escapement.random.internal.composite;

import dev.escapement.api.input.Numbers;
import dev.escapement.random.internal.law.Law;
import java.util.ArrayList;
import java.util.List;

/**
 * E[zᴺ] for a count N. Its lowest 2,048 values are taken one by one, the next in 2,048 groups of three, then of nine, and
 * so on: the more terms a sum has, the less one of them matters.
 */
final class GeneratingFunction {
    private static final int GROUPS_IN_BAND = 2048;
    private static final double NEGLIGIBLE_TAIL = 1e-12;
    private static final double NEGLIGIBLE_POWER = 1e-18;

    /** The probabilities of groups of {@code width} counts, the first of which has that one in its middle. */
    private record Band(long middle, long width, Numbers chances) {}

    private final List<Band> bands = new ArrayList<>();

    GeneratingFunction(Law number) {
        long next = (long) number.quantile(NEGLIGIBLE_TAIL);
        long most = (long) number.upperQuantile(NEGLIGIBLE_TAIL);
        double below = 0;
        for (long width = 1; next <= most; width *= 3) {
            double[] chances = new double[(int) Math.min(GROUPS_IN_BAND, (most - next) / width + 1)];
            long middle = next + width / 2;
            for (int i = 0; i < chances.length; i++) {
                next += width;
                double upTo = next > most ? 1 : number.cdf((double) (next - 1));
                chances[i] = upTo - below;
                below = upTo;
            }
            bands.add(new Band(middle, width, Numbers.of(chances)));
        }
    }

    /** Its value at a complex z of modulus 1 at most, as its real and imaginary parts. */
    double[] at(double real, double imaginary) {
        double[] z = {real, imaginary};
        double[] sum = new double[2];
        for (Band band : bands) {
            double[] factor = power(z, band.width());
            double[] power = power(z, band.middle());
            for (int i = 0; i < band.chances().size(); i++) {
                if (Math.abs(power[0]) + Math.abs(power[1]) <= NEGLIGIBLE_POWER) {
                    return sum;
                }
                sum[0] += band.chances().get(i) * power[0];
                sum[1] += band.chances().get(i) * power[1];
                multiply(power, factor);
            }
        }
        return sum;
    }

    private static double[] power(double[] z, long exponent) {
        double[] result = {1, 0};
        double[] square = z.clone();
        for (long left = exponent; left > 0; left /= 2) {
            if (left % 2 == 1) {
                multiply(result, square);
            }
            multiply(square, square);
        }
        return result;
    }

    private static void multiply(double[] product, double[] by) {
        double real = product[0] * by[0] - product[1] * by[1];
        product[1] = product[0] * by[1] + product[1] * by[0];
        product[0] = real;
    }
}
