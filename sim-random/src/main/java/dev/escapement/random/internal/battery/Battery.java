package dev.escapement.random.internal.battery;

import java.util.List;
import java.util.function.DoubleSupplier;

/** The tests on a generator's output. All see the same numbers, once, so memory does not grow with the sample. */
public final class Battery {
    /** With fewer numbers, a cell of {@code serial_3} expects under five triples and the p-values are rough. */
    public static final long SOUND_SIZE = 5L * 3 * SerialCheck.CELLS;

    private Battery() {}

    /** Tests the next {@code count} numbers, each from 0 to below 1. */
    public static List<Verdict> run(DoubleSupplier uniforms, long count) {
        List<Check> checks = List.of(
                new SerialCheck(1), new SerialCheck(2), new SerialCheck(3), new RunsCheck(), new CorrelationCheck());
        double[] block = new double[1024];
        for (long left = count; left > 0; left -= block.length) {
            int size = (int) Math.min(left, block.length);
            for (int i = 0; i < size; i++) {
                block[i] = uniforms.getAsDouble();
            }
            for (Check check : checks) {
                check.add(block, size);
            }
        }
        return checks.stream().map(Check::verdict).toList();
    }
}
