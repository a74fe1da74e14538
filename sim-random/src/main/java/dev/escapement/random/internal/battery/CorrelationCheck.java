package dev.escapement.random.internal.battery;

/** Box and Pierce's test on the correlations at lags 1 to 10, about the known mean of ½ and variance of 1/12. */
final class CorrelationCheck implements Check {
    private static final int LAGS = 10;
    private static final int RING = 16;

    private final double[] recent = new double[RING];
    private final double[] products = new double[LAGS + 1];
    private long seen;

    @Override
    public void add(double[] uniforms, int count) {
        for (int i = 0; i < count; i++) {
            double centred = uniforms[i] - 0.5;
            for (int lag = 1; lag <= LAGS; lag++) {
                products[lag] += centred * recent[(int) (seen - lag) & (RING - 1)];
            }
            recent[(int) seen & (RING - 1)] = centred;
            seen++;
        }
    }

    @Override
    public Verdict verdict() {
        double statistic = 0;
        for (int lag = 1; lag <= LAGS; lag++) {
            statistic += 144 * products[lag] * products[lag] / (seen - lag);
        }
        return Verdict.ofChiSquare("correlation", "correlations at lags 1 to " + LAGS, statistic, LAGS);
    }
}
