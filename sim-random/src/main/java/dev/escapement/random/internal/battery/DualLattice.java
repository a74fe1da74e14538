package dev.escapement.random.internal.battery;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The whole vectors x with x₁ + a x₂ + a² x₃ + … = 0 mod m. The basis is kept short by the method of Lenstra, Lenstra and
 * Lovász, in exact integers, and the shortest vector is then found by Fincke and Pohst's search.
 */
final class DualLattice {
    private final BigInteger modulus;
    private final BigInteger multiplier;
    private final List<List<BigInteger>> basis = new ArrayList<>();

    /**
     * Gram and Schmidt's figures without fractions. On the diagonal is the Gram determinant of the vectors so far; below
     * it, a projection's coefficient times the determinant of its column.
     */
    private BigInteger[][] scaled = {};

    /** The lattice in one dimension. */
    DualLattice(BigInteger modulus, BigInteger multiplier) {
        this.modulus = modulus;
        this.multiplier = multiplier;
        basis.add(new ArrayList<>(List.of(modulus)));
    }

    /** Adds a dimension. */
    void grow() {
        int size = basis.size();
        basis.forEach(vector -> vector.add(BigInteger.ZERO));
        List<BigInteger> added = new ArrayList<>(Collections.nCopies(size + 1, BigInteger.ZERO));
        added.set(0, multiplier.modPow(BigInteger.valueOf(size), modulus).negate());
        added.set(size, BigInteger.ONE);
        basis.add(added);
        reduce();
    }

    BigInteger shortestSquaredLength() {
        return search(new long[basis.size()], basis.size() - 1, 0, dot(basis.get(0), basis.get(0)));
    }

    private void reduce() {
        orthogonalise();
        int k = 1;
        while (k < basis.size()) {
            for (int j = k - 1; j >= 0; j--) {
                BigInteger times = new BigDecimal(scaled[k][j])
                        .divide(new BigDecimal(scaled[j][j]), 0, RoundingMode.HALF_DOWN)
                        .toBigInteger();
                basis.set(k, plus(basis.get(k), times.negate(), basis.get(j)));
                for (int i = 0; i <= j; i++) {
                    scaled[k][i] = scaled[k][i].subtract(times.multiply(scaled[j][i]));
                }
            }
            double lean = coefficient(k, k - 1);
            if (squaredHeight(k) >= (0.75 - lean * lean) * squaredHeight(k - 1)) {
                k++;
            } else {
                Collections.swap(basis, k, k - 1);
                orthogonalise();
                k = Math.max(1, k - 1);
            }
        }
    }

    private void orthogonalise() {
        scaled = new BigInteger[basis.size()][basis.size()];
        for (int k = 0; k < basis.size(); k++) {
            for (int j = 0; j <= k; j++) {
                BigInteger value = dot(basis.get(k), basis.get(j));
                for (int i = 0; i < j; i++) {
                    value = value.multiply(scaled[i][i])
                            .subtract(scaled[k][i].multiply(scaled[j][i]))
                            .divide(determinantBefore(i));
                }
                scaled[k][j] = value;
            }
        }
    }

    /** Tries each multiple of one basis vector that could beat the best, given the multiples of those after it. */
    private BigInteger search(long[] multiples, int level, double lengthSoFar, BigInteger bestSoFar) {
        if (level < 0) {
            BigInteger length = squaredLength(multiples);
            return length.signum() == 0 ? bestSoFar : length.min(bestSoFar);
        }
        double centre = 0;
        for (int above = level + 1; above < multiples.length; above++) {
            centre -= multiples[above] * coefficient(above, level);
        }
        // Rounding may only widen the search: a candidate's length is worked out exactly.
        double room = bestSoFar.doubleValue() * (1 + 1e-9) - lengthSoFar;
        double reach = Math.sqrt(Math.max(0, room) / squaredHeight(level));
        BigInteger best = bestSoFar;
        for (long multiple = (long) Math.ceil(centre - reach); multiple <= centre + reach; multiple++) {
            multiples[level] = multiple;
            double added = (multiple - centre) * (multiple - centre) * squaredHeight(level);
            best = search(multiples, level - 1, lengthSoFar + added, best);
        }
        return best;
    }

    private BigInteger squaredLength(long[] multiples) {
        List<BigInteger> vector = Collections.nCopies(multiples.length, BigInteger.ZERO);
        for (int i = 0; i < multiples.length; i++) {
            vector = plus(vector, BigInteger.valueOf(multiples[i]), basis.get(i));
        }
        return dot(vector, vector);
    }

    private double coefficient(int row, int column) {
        return scaled[row][column].doubleValue() / scaled[column][column].doubleValue();
    }

    private double squaredHeight(int row) {
        return scaled[row][row].doubleValue() / determinantBefore(row).doubleValue();
    }

    private BigInteger determinantBefore(int row) {
        return row == 0 ? BigInteger.ONE : scaled[row - 1][row - 1];
    }

    private static List<BigInteger> plus(List<BigInteger> vector, BigInteger times, List<BigInteger> other) {
        return IntStream.range(0, vector.size())
                .mapToObj(i -> vector.get(i).add(times.multiply(other.get(i))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static BigInteger dot(List<BigInteger> left, List<BigInteger> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> left.get(i).multiply(right.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
