package dev.escapement.stats.internal.sample;

import java.util.function.IntToDoubleFunction;

/** A sum that keeps its rounding errors (Neumaier, 1974). The JDK's own has changed its last digits between releases. */
public final class CompensatedSum {
    private CompensatedSum() {}

    /** The sum of the terms with indexes from 0 up to the count. */
    public static double of(int count, IntToDoubleFunction term) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < count; i++) {
            double value = term.applyAsDouble(i);
            double next = sum + value;
            lost += Math.abs(sum) >= Math.abs(value) ? (sum - next) + value : (value - next) + sum;
            sum = next;
        }
        return Double.isFinite(sum) ? sum + lost : sum;
    }
}
