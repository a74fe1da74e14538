package dev.escapement.random.internal.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
    @Test
    void theLogarithmIsWithinTwoUlpEverywhere() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300_000; i++) {
            double u = random.nextDouble();
            double x = i % 3 == 0
                    ? u
                    : i % 3 == 1
                            ? 1 - Math.scalb(u - 0.5, -random.nextInt(50))
                            : Math.scalb(u, random.nextInt(-1070, 1024));
            assertEquals(StrictMath.log(x), Logarithm.of(x), 2 * Math.ulp(StrictMath.log(x)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 127, 1024, 1025})
    void aColumnOfAnyLengthGetsTheDigitsOfSingleLogarithms(int count) {
        double[] column = new SplittableRandom(count).doubles(count + 1).toArray();
        double[] expected = column.clone();
        for (int i = 0; i < count; i++) {
            expected[i] = -0.9 * Logarithm.of(column[i]);
        }
        Logarithm.scaleEach(column, count, -0.9);
        assertArrayEquals(expected, column);
    }

    @Test
    void aSmallArgumentOfOnePlusKeepsItsDigits() {
        for (double x : new double[] {1e-300, -1e-17, 3e-9, -0.5, 40}) {
            assertEquals(StrictMath.log1p(x), Logarithm.ofOnePlus(x), 3 * Math.ulp(StrictMath.log1p(x)));
        }
        assertEquals(Double.NEGATIVE_INFINITY, Logarithm.ofOnePlus(-1));
    }
}
