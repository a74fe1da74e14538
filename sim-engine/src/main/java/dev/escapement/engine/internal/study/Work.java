package dev.escapement.engine.internal.study;

/**
 * A piece of work: a replication, or a block of trials.
 *
 * @param alternative its index in the plan
 * @param index of the replication or block, from 0
 * @param size the number of trials; 1 for a replication
 */
public record Work(int alternative, long index, long size, double warmup, Purpose purpose) {
    /** What is wanted of it. */
    public enum Purpose {
        /** The series on which a warm-up is chosen. */
        PILOT,
        FIGURES,
        FIGURES_AND_DETAILS,
        /** A second run, for the histograms and series of an alternative that turned out to be among the best. */
        DETAILS;

        public boolean wantsFigures() {
            return this == FIGURES || this == FIGURES_AND_DETAILS;
        }

        public boolean wantsDetails() {
            return this == DETAILS || this == FIGURES_AND_DETAILS;
        }
    }
}
