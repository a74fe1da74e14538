package dev.escapement.api.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 12, 0.3",
        "123456.7, 3, 123457",
        "0.000123456, 2, 0.00012",
        "1.5e-9, 3, 1.5e-9",
        "2e20, 3, 2e20",
        "-0.0, 3, 0",
        "1000, 2, 1000",
        "NaN, 3, undefined"
    })
    void aNumberHasAtMostThatManyDigits(double value, int digits, String expected) {
        assertEquals(expected, Digits.of(value, digits));
    }
}
