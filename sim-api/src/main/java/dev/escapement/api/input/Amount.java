package dev.escapement.api.input;

import java.util.List;

/** A parameter that a scenario may write as a distribution or as a formula; a plain number is a formula. */
public sealed interface Amount {
    /** A draw from that distribution. */
    static Amount of(Distribution distribution) {
        return new Drawn(distribution);
    }

    /** The value of that formula. */
    static Amount of(Formula formula) {
        return new Computed(formula);
    }

    /** The expected value; NaN for a formula that reads any name. */
    double mean();

    /** Drawn at random. */
    record Drawn(Distribution distribution) implements Amount {
        @Override
        public double mean() {
            return distribution.mean();
        }
    }

    /** Worked out when it is needed. */
    record Computed(Formula formula) implements Amount {
        @Override
        public double mean() {
            return formula.names().isEmpty() ? formula.over(List.of()).applyAsDouble(new double[0]) : Double.NaN;
        }
    }
}
