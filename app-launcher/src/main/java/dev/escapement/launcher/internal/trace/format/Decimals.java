package dev.escapement.launcher.internal.trace.format;

import dev.escapement.api.result.Digits;

/** The numbers of a trace, to a fixed number of places so that close times stay apart, and fast enough for millions. */
public final class Decimals {
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 1e11;

    private Decimals() {}

    /** Four decimal places, or six for a value under 1, with no trailing zeros. */
    public static String of(double value) {
        double size = Math.abs(value);
        if (!(size >= SMALLEST && size < LARGEST)) {
            return value == 0 ? "0" : Digits.of(value, 4);
        }
        long unit = size < 1 ? 1_000_000 : 10_000;
        long units = Math.round(size * (double) unit);
        StringBuilder text = new StringBuilder(value < 0 ? "-" : "").append(units / unit);
        long rest = units % unit;
        if (rest > 0) {
            text.append('.');
        }
        while (rest > 0) {
            unit /= 10;
            text.append(rest / unit);
            rest %= unit;
        }
        return text.toString();
    }
}
