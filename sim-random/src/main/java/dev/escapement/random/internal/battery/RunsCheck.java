package dev.escapement.random.internal.battery;

import java.util.Arrays;

/** Knuth's test on the lengths of rising runs: 1 to 5, and 6 or more. */
final class RunsCheck implements Check {
    /** The runs of each length to expect for each number. */
    private static final double[] RATES = {1.0 / 6, 5.0 / 24, 11.0 / 120, 19.0 / 720, 29.0 / 5040, 1.0 / 840};

    /**
     * A long run tends to be followed by a short one, so the counts are weighed by the inverse of their covariances. The
     * usual five digits would not do: the terms nearly cancel.
     */
    private static final double[][] INVERSE_COVARIANCES = {
        {4529.353645969, 9044.9020785, 13567.945221, 18091.26721347, 22614.71386775, 27892.15883652},
        {9044.9020785, 18097.02543446, 27139.45519015, 36186.64928976, 45233.81984561, 55788.83106295},
        {13567.945221, 27139.45519015, 40721.33202538, 54281.2656387, 67852.04455118, 83684.57046478},
        {18091.26721347, 36186.64928976, 54281.2656387, 72413.60818479, 90470.07887632, 111580.1100318},
        {22614.71386775, 45233.81984561, 67852.04455118, 90470.07887632, 113261.8150034, 139475.5545834},
        {27892.15883652, 55788.83106295, 83684.57046478, 111580.1100318, 139475.5545834, 172860.1701064}
    };

    private final long[] ended = new long[RATES.length];
    private long seen;
    private int length;
    private double last = -1;

    @Override
    public void add(double[] uniforms, int count) {
        for (int i = 0; i < count; i++) {
            if (uniforms[i] <= last) {
                ended[length - 1]++;
                length = 0;
            }
            length = Math.min(length + 1, RATES.length);
            last = uniforms[i];
        }
        seen += count;
    }

    @Override
    public Verdict verdict() {
        double[] excess = new double[RATES.length];
        Arrays.setAll(excess, i -> ended[i] + (i == length - 1 ? 1 : 0) - seen * RATES[i]);
        double form = 0;
        for (int i = 0; i < excess.length; i++) {
            for (int j = 0; j < excess.length; j++) {
                form += INVERSE_COVARIANCES[i][j] * excess[i] * excess[j];
            }
        }
        return Verdict.ofChiSquare("runs", "lengths of runs up", form / seen, RATES.length);
    }
}
