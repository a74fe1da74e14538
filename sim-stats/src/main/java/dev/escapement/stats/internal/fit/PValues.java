package dev.escapement.stats.internal.fit;

/** For each of the {@link Distances}, the chance that values from the fitted law would lie as far from their own fit. */
public record PValues(double ks, double andersonDarling, double chiSquare) {
    /** The least that the bootstrap can give. */
    public static final double SMALLEST = 1.0 / (Bootstrap.SAMPLES + 1);
}
