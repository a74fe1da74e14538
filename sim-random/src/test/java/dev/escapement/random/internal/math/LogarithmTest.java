package dev.escapement.random.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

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

    @Test
    void aSmallArgumentOfOnePlusKeepsItsDigits() {
        for (double x : new double[] {1e-300, -1e-17, 3e-9, -0.5, 40}) {
            assertEquals(StrictMath.log1p(x), Logarithm.ofOnePlus(x), 3 * Math.ulp(StrictMath.log1p(x)));
        }
        assertEquals(Double.NEGATIVE_INFINITY, Logarithm.ofOnePlus(-1));
    }
}
