package dev.escapement.dynamics.internal.linear;

import dev.escapement.api.input.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/**
 * The eigenvalues of a matrix.
 *
 * @param rounding how far from its true place each may lie
 */
record Spectrum(List<Complex> eigenvalues, double rounding) {
    /** The error of the Schur form, as a share of the matrix's size. */
    private static final double BACKWARD_ERROR = 1e-14;

    private static final int LARGEST_CLUSTER = 6;

    /** Empty if the iteration does not converge. */
    static Optional<Spectrum> of(List<Numbers> rows) {
        double[][] entries = rows.stream().map(Numbers::toArray).toArray(double[][]::new);
        if (isTriangular(entries)) {
            return Optional.of(new Spectrum(
                    IntStream.range(0, entries.length)
                            .mapToObj(i -> new Complex(entries[i][i], 0))
                            .toList(),
                    0));
        }
        balance(entries);
        RealMatrix matrix = MatrixUtils.createRealMatrix(entries);
        double size = matrix.getNorm1();
        try {
            List<Complex> found = ofBlocks(new SchurTransformer(matrix).getT().getData(), size);
            return Optional.of(new Spectrum(
                            found.stream()
                                    .map(value -> rejoined(value, found, size))
                                    .toList(),
                            10 * BACKWARD_ERROR * size))
                    .filter(spectrum -> found.stream().noneMatch(value -> value.isNaN() || value.isInfinite()));
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
    }

    private static boolean isTriangular(double[][] entries) {
        boolean upper = true;
        boolean lower = true;
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < i; j++) {
                upper &= entries[i][j] == 0;
                lower &= entries[j][i] == 0;
            }
        }
        return upper || lower;
    }

    /** Rescales the states by powers of two, so that their units do not decide the rounding (Parlett and Reinsch, 1969). */
    private static void balance(double[][] entries) {
        for (int sweep = 0; sweep < 2 * entries.length; sweep++) {
            for (int i = 0; i < entries.length; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < entries.length; j++) {
                    row += j == i ? 0 : Math.abs(entries[i][j]);
                    column += j == i ? 0 : Math.abs(entries[j][i]);
                }
                int shift = row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
                for (int j = 0; j < entries.length && shift != 0; j++) {
                    entries[i][j] = Math.scalb(entries[i][j], -shift);
                    entries[j][i] = Math.scalb(entries[j][i], shift);
                }
            }
        }
    }

    /** A real Schur form has a real eigenvalue in each 1 × 1 block of its diagonal, and a pair in each 2 × 2 block. */
    private static List<Complex> ofBlocks(double[][] schur, double size) {
        List<Complex> values = new ArrayList<>();
        while (values.size() < schur.length) {
            int i = values.size();
            if (i + 1 == schur.length || Math.abs(schur[i + 1][i]) <= Math.ulp(size)) {
                values.add(new Complex(schur[i][i], 0));
            } else {
                double middle = (schur[i][i] + schur[i + 1][i + 1]) / 2;
                double half = (schur[i][i] - schur[i + 1][i + 1]) / 2;
                double discriminant = half * half + schur[i][i + 1] * schur[i + 1][i];
                double root = Math.sqrt(Math.abs(discriminant));
                values.add(discriminant < 0 ? new Complex(middle, root) : new Complex(middle + root, 0));
                values.add(discriminant < 0 ? new Complex(middle, -root) : new Complex(middle - root, 0));
            }
        }
        return values;
    }

    /**
     * Rounding splits a root of multiplicity m into a ring whose radius is the m-th root of that rounding, which would put
     * a double 1 past the boundary. The centre of such a ring is accurate (Wilkinson, 1965).
     */
    private static Complex rejoined(Complex value, List<Complex> all, double size) {
        List<Complex> nearest = all.stream()
                .sorted(Comparator.comparingDouble(
                        other -> other.subtract(value).norm()))
                .toList();
        for (int m = Math.min(LARGEST_CLUSTER, all.size()); m > 1; m--) {
            List<Complex> ring = nearest.subList(0, m);
            Complex centre = ring.stream().reduce(Complex.ZERO, Complex::add).divide(m);
            double radius = ring.stream()
                    .mapToDouble(point -> point.subtract(centre).norm())
                    .max()
                    .orElseThrow();
            double lopsidedness = ring.stream()
                    .map(point -> point.subtract(centre).square())
                    .reduce(Complex.ZERO, Complex::add)
                    .norm();
            if (radius <= size * StrictMath.pow(BACKWARD_ERROR, 1.0 / m)
                    && lopsidedness <= BACKWARD_ERROR * size * size) {
                return centre;
            }
        }
        return value;
    }
}
