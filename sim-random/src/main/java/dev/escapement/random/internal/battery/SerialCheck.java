package dev.escapement.random.internal.battery;

import java.util.Arrays;

/** Pearson's test that single numbers, pairs or triples, which do not overlap, fill equal cells evenly. */
final class SerialCheck implements Check {
    static final int CELLS = 4096;

    private final int dimensions;
    private final int side;
    private final long[] counts = new long[CELLS];
    private int cell;
    private int coordinates;

    SerialCheck(int dimensions) {
        this.dimensions = dimensions;
        side = 1 << (Integer.numberOfTrailingZeros(CELLS) / dimensions);
    }

    @Override
    public void add(double[] uniforms, int count) {
        for (int i = 0; i < count; i++) {
            cell = cell * side + (int) (uniforms[i] * side);
            if (++coordinates == dimensions) {
                counts[cell]++;
                cell = 0;
                coordinates = 0;
            }
        }
    }

    @Override
    public Verdict verdict() {
        double expected = (double) Arrays.stream(counts).sum() / CELLS;
        double squares = 0;
        for (long count : counts) {
            squares += (count - expected) * (count - expected);
        }
        String subject = switch (dimensions) {
            case 1 -> "single numbers in 4096 cells";
            case 2 -> "pairs in 64² cells";
            default -> "triples in 16³ cells";
        };
        return Verdict.ofChiSquare(
                dimensions == 1 ? "chi_square" : "serial_" + dimensions, subject, squares / expected, CELLS - 1);
    }
}
