package dev.escapement.inventory.internal.policy;

/** The two ways of meeting a reorder point. */
public enum OrderWhen {
    BELOW,
    AT_OR_BELOW;

    boolean isMet(double position, double reorderPoint) {
        return this == BELOW ? position < reorderPoint : position <= reorderPoint;
    }

    /** The highest whole number that meets a point. */
    public double highestWhole(double reorderPoint) {
        return this == BELOW ? Math.ceil(reorderPoint) - 1 : Math.floor(reorderPoint);
    }
}
