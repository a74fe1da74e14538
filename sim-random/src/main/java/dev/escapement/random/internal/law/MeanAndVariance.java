package dev.escapement.random.internal.law;

/** A mean and a variance. */
public record MeanAndVariance(double mean, double variance) {
    /** Those of values with weights, which need not sum to 1. */
    public static MeanAndVariance weighted(double[] values, double[] weights) {
        double total = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            total += weights[i];
            sum += weights[i] * values[i];
        }
        double mean = sum / total;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            squares += weights[i] * (values[i] - mean) * (values[i] - mean);
        }
        return new MeanAndVariance(mean, squares / total);
    }
}
